import { InputError } from '../expression/inputError';
import { remembered } from '../expression/remembered';
import { Fields } from './fields';
import { hasConditions, looksGeneral } from './general/equations';
import { wholeSystemIn } from './general/whole';
import { labelOf, patched, textOf, type Patch, type Scene } from './keys';
import { meaningOf, readEither as read, type Posed } from './kind';
import { declaredIn } from './parameters';
import { doubtAbout, wholeIn, type Whole } from './whole';

/** Whether `f` holds general equations and nothing else. A drag asks at each move. */
const isPlainSystem = remembered((_, scene: Scene) => looksGeneral(scene) && !wholeSystemIn(scene));

const SEVERAL_PARTS = /[,;\n]|periodic|unknown|=.*=/is;

/** A whole problem in `f`, and the scene as read with its parts. What format 1 accepts is not tried as a general one. */
function wholeOf(scene: Scene): { whole: Whole; posed: Posed } | undefined {
  if (isPlainSystem(JSON.stringify([scene.f, declaredIn(scene)]), scene)) return undefined;
  const withParts = (whole?: Whole): ReturnType<typeof wholeOf> =>
    whole && { whole, posed: read({ ...scene, ...whole.parts }) };
  const scalar = withParts(wholeIn(scene));
  const { refusal, parts = {}, isBeyond } = scalar?.whole ?? {};
  const statesEnds = 'left' in parts || 'right' in parts;
  const isOverruled = statesEnds && hasConditions(scene);
  const problem = refusal || isOverruled ? undefined : scalar?.posed.problem;
  if (problem?.source ?? (statesEnds && problem?.general?.source)) return scalar;
  const general = scalar || SEVERAL_PARTS.test(textOf(scene, 'f')) ? withParts(wholeSystemIn(scene)) : undefined;
  if (!scalar || !general) return scalar ?? general;
  // Two conditions at one point, with no interval, stay refused as an initial value problem.
  const spans = !refusal || 'b' in general.whole.parts || general.whole.parts.conditions?.endsWith('periodic');
  const isRead = spans && !general.whole.refusal && meaningOf(general.posed.problem);
  // Of two refusals, the scalar one is the more exact for one second-order equation.
  return isRead || isBeyond || isOverruled || looksGeneral({ ...scene, f: general.whole.parts.f }) ? general : scalar;
}

/** The scene stays as it was given, and has no problem. */
function refused(scene: Scene, { problem }: Posed, key: string, { message, repairs }: InputError): Posed {
  const fields = new Fields(scene);
  fields.messages.set(key, { text: message, repairs });
  return {
    scene,
    fields,
    problem: { ...problem, source: undefined, general: problem.general && { equations: problem.general.equations } },
  };
}

/** The first key to which the scene gives another meaning than the whole problem does. */
function contradicted(scene: Scene, { parts }: Whole, { scene: moved, problem }: Posed): string | undefined {
  const differing = Object.keys(parts).filter(
    (key) => key !== 'f' && Object.hasOwn(scene, key) && scene[key] !== parts[key],
  );
  const meaning = meaningOf(problem);
  return differing.find((key) => meaningOf(read({ ...moved, [key]: scene[key] }).problem) !== meaning);
}

/** Reads the problem. Where `f` holds a whole one, its parts take the place of the defaults. */
export function readPosed(scene: Scene): Posed {
  const found = wholeOf(scene);
  if (!found) return read(scene);
  const { whole, posed } = found;
  const { parts, leftOut, refusal } = whole;
  if (refusal) {
    // A fault in the equations is the truer reason.
    const own = posed.fields.messages.get('f');
    return refused(scene, posed, 'f', own ? new InputError(own.text) : refusal);
  }
  // With nothing to move and nothing that can be read, the text stays as it was typed.
  if (Object.keys(parts).length === 1 && posed.fields.messages.has('f')) return read(scene);
  const key = meaningOf(posed.problem) && contradicted(scene, whole, posed);
  if (key) {
    const stated = parts[key].slice(0, 60);
    const repairs = [
      { label: `Use ${stated}`, others: parts },
      { label: `Use ${textOf(scene, key).slice(0, 60)}`, others: { ...parts, [key]: scene[key] } },
    ];
    const message = `${labelOf(key)}: this contradicts the problem in the equation’s field, which has ${stated}.`;
    return refused(scene, posed, key, new InputError(message, undefined, repairs));
  }
  const used = posed.problem.parameters.map(({ name }) => `p.${name}`);
  const unused = meaningOf(posed.problem)
    ? Object.keys(parts).filter((key) => key.startsWith('p.') && !used.includes(key))
    : [];
  for (const doubt of doubtAbout([...leftOut, ...unused.map((key) => `${key.slice(2)} = ${parts[key]}`)]))
    posed.fields.doubt('f', doubt);
  return { ...posed, scene: patched(posed.scene, Object.fromEntries(unused.map((key) => [key, scene[key]]))) };
}

const kindOf = remembered((_, scene: Scene) => readPosed(scene).problem.general?.equations !== undefined);

/** Whether a scene's equations can be read, and are beyond format 1. A link is written at each edit, and most leave these keys alone. */
export const isGeneral = (scene: Scene): boolean =>
  kindOf(
    JSON.stringify([
      declaredIn(scene),
      ['f', 'a', 'b', 'left', 'right', 'conditions', 'unknown'].map((key) => scene[key]),
    ]),
    scene,
  );

/** New conditions outdate the old ones, in whichever keys those stand, and the starts that went with them. */
const OUTDATED = ['conditions', 'unknown', 'start'];

/** What typing a text into the equation's field changes: the keys that it states give way to it. */
export function typingEquation(scene: Scene, f: string): Patch {
  const cleared = (keys: string[]): Patch => Object.fromEntries(keys.map((key) => [key, undefined]));
  const { whole } = wholeOf(patched(scene, { ...cleared(OUTDATED), f })) ?? {};
  const stated = whole && !whole.refusal ? Object.keys(whole.parts) : [];
  if (!stated.some((key) => ['left', 'right', 'conditions'].includes(key))) return { ...cleared(stated), f };
  const outdated = [
    ...OUTDATED.filter((key) => key in scene),
    ...(stated.includes('conditions') ? ['left', 'right'] : []),
  ];
  const patch = { ...cleared([...stated, ...outdated]), f };
  // A guess for other unknowns would block the new problem.
  const isStale = hasConditions(scene) && readPosed(patched(scene, patch)).fields.messages.has('guess');
  return isStale ? { ...patch, guess: undefined } : patch;
}
