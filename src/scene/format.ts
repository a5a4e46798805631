import { uses, type MethodName, type Option } from '../methods/catalog';
import { choiceOf, textOf, type Key, type Scene } from './keys';
import { meshIn } from './mesh';
import { isGeneral } from './posed';
import { isRandom } from './random';

/** The newest format that this release reads. */
export const FORMAT = 2;

/** These views run other methods than the scene's own, or tell solutions apart by shooting's start. */
const VIEWS_OF_ALL_METHODS = ['miss', 'compare', 'equivalence', 'branches'];

/** Those that format 1 has. */
const FIRST_METHODS: MethodName[] = [
  'relaxation',
  'linear-shooting',
  'shooting',
  'projection',
  'derivative-free',
  'secant',
  'bisection',
];

const hasEffect = (scene: Scene, option: Option): boolean =>
  uses(choiceOf(scene, 'method') ?? 'shooting', option) || VIEWS_OF_ALL_METHODS.includes(choiceOf(scene, 'view') ?? '');

/** For each key, whether a release that reads only format 1 would get other numbers from it, or none. */
const needsFormat2: Partial<Record<Key, (scene: Scene) => boolean>> = {
  method: (scene) => !FIRST_METHODS.includes(choiceOf(scene, 'method') ?? 'shooting'),
  N: (scene) => meshIn(textOf(scene, 'N')).form !== 'count',
  integrator: (scene) => ['heun', 'midpoint', 'rk45'].includes(choiceOf(scene, 'integrator') ?? ''),
  boundary: (scene) => choiceOf(scene, 'boundary') !== 'three-point' && hasEffect(scene, 'boundary'),
  direction: (scene) => choiceOf(scene, 'direction') === 'backward' && hasEffect(scene, 'direction'),
  damping: (scene) => choiceOf(scene, 'damping') === 'halving' && hasEffect(scene, 'damping'),
  f: (scene) => isGeneral(scene),
  conditions: (scene) => Boolean(scene.conditions?.trim()),
  start: (scene) => Boolean(scene.start?.trim()),
  lecture: (scene) => Boolean(scene.lecture),
  seed: (scene) => Object.entries(scene).some(([key, text]) => key.startsWith('p.') && isRandom(text)),
};

/** The oldest format that holds a scene. */
export const formatOf = (scene: Scene): number => (Object.values(needsFormat2).some((needs) => needs(scene)) ? 2 : 1);

/** The scene as the app writes it, led by its format. One that this release does not know is left to be refused. */
export function stamped(scene: Scene): Scene {
  const { format = '1', ...rest } = scene;
  const known = Number.isInteger(Number(format)) && Number(format) >= 1 && Number(format) <= FORMAT;
  return { format: known ? String(formatOf(scene)) : format, ...rest };
}
