import { settled, type Settled } from '../../store/settled';
import { getState } from '../../store/state';

/** A reason why there is no file, in words for the user. */
export class NoFile extends Error {}

export function refuseRoots(): void {
  if (getState().reading.roots)
    throw new NoFile('The Roots page exports its view, its results and its scene. Leave it for the other files.');
}

/** The boundary value problem on show, once all the work on it is done. */
export async function solved(): Promise<Settled> {
  refuseRoots();
  const work = await settled();
  if (!work) throw new NoFile('There is nothing to export, because this scene has not been solved.');
  return work;
}
