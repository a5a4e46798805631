import { welcome } from '../examples/welcome';
import { isObject, sceneFromData } from '../scene/file';
import { isKnownKey, type Scene } from '../scene/keys';
import { isLecture } from '../scene/lecture';
import { sceneFromLink } from '../scene/link';
import { Refusal, refusing } from './refusal';

/** What stands before the fragment: an address, or a path that cannot be the start of a bare link. */
const ADDRESS = /^(?:https?|file):\/\/[^#]*#?/i;
const PATH = /^[^#=\s]*#/;
const FIRST_KEY = /^&*(?:\w+|(?:p|range)\.[^=&]+)=/;

/** The scene that the page opens for a link. Nothing for other text, which the page would take for the defaults. */
export function sceneInLink(text: string): Scene | undefined {
  const link = text.trim();
  const fragment = link.replace(ADDRESS.test(link) ? ADDRESS : PATH, '');
  if (fragment === '' && ADDRESS.test(link)) return welcome;
  if (fragment === link && !FIRST_KEY.test(link)) return undefined;
  const scene = sceneFromLink(fragment);
  return fragment.includes('=') && Object.keys(scene).some(isKnownKey) ? scene : undefined;
}

/** The scene in a link, or in an object such as a scene file holds. */
export function sceneOf(input: unknown): Scene {
  if (isLecture(input)) throw new Refusal({ scene: 'It is a lecture, not one scene. Give its pages one by one.' });
  if (isObject(input)) return refusing(() => sceneFromData(input));
  if (typeof input !== 'string')
    throw new Refusal({ scene: 'It is neither a scene, like {"f": "u^3"}, nor a link, like "#f=u^3".' });
  const scene = sceneInLink(input);
  if (scene) return scene;
  throw new Refusal({ scene: `“${input.slice(0, 60)}” is not a link. A link names its keys, like f=u^3&N=21.` });
}
