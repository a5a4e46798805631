import { patched, valueKey, type Patch, type Scene } from '../../scene/keys';
import { PLACE_KEYS, without } from '../../scene/lecture';
import { linkOf } from '../../scene/link';
import { pictureOf } from '../../store/player';
import type { AppState } from '../../store/state';

export const addressOf = (scene: Scene): string => location.href.split('#')[0] + linkOf(scene);

/** The picture on show as a scene of its own, with the changes made in Share, and without the reader's answer. */
export function outgoingScene(state: AppState, changes: Patch): Scene {
  const { parameters, withheld } = state.reading;
  const isLive = (key: string): boolean =>
    !key.startsWith('p.') || parameters.some(({ name }) => valueKey(name) === key);
  const picture = without(pictureOf(state), PLACE_KEYS);
  // Changes could take off what keeps the answer back.
  const scene = withheld
    ? picture
    : patched(picture, Object.fromEntries(Object.entries(changes).filter(([key]) => isLive(key))));
  return scene.ask ? without(scene, ['answer']) : scene;
}
