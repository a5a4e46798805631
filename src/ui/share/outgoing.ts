import { patched, valueKey, type Patch, type Scene } from '../../scene/keys';
import { PLACE_KEYS, without } from '../../scene/lecture';
import { linkOf } from '../../scene/link';
import { pictureOf } from '../../store/player';
import type { AppState } from '../../store/state';

export const addressOf = (scene: Scene): string => location.href.split('#')[0] + linkOf(scene);

/** Whether a scene's step is a part of its exercise. */
export const isHeld = ({ ask, predict, lock = '' }: Scene): boolean =>
  Boolean(ask || predict) || /solution/i.test(lock);

/** The picture on show as a scene of its own, with the changes made in Share, and without the reader's answer. */
export function outgoingScene(state: AppState, changes: Patch): Scene {
  const { parameters, withheld } = state.reading;
  const picture = without(pictureOf(state), PLACE_KEYS);
  const gone = Object.keys(changes).filter(
    (key) => key.startsWith('p.') && !parameters.some(({ name }) => valueKey(name) === key),
  );
  // Changes could take off what keeps the answer back.
  const scene = withheld ? picture : without(patched(picture, changes), gone);
  if (!isHeld(scene)) return patched(scene, { k: picture.k, phase: picture.phase });
  return scene.ask ? without(scene, ['answer']) : scene;
}
