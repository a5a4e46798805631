import { settledSystem, type SettledSystem } from '../../store/general/settled';
import { settled, type Settled } from '../../store/settled';
import { getState } from '../../store/state';

/** A reason why there is no file, in words for the user. */
export class NoFile extends Error {}

function refuseRoots(): void {
  if (getState().reading.roots)
    throw new NoFile('The Roots page exports its view, its results and its scene. Leave it for the other files.');
}

export function refuseScript(job: object | undefined): asserts job {
  refuseRoots();
  if (getState().reading.withheld)
    throw new NoFile('A script would give the answer away, and this scene keeps it back.');
  if (!job) throw new NoFile('There is no script to export, because this scene cannot be read.');
}

async function whole<Work>(waitFor: () => Promise<Work | undefined>): Promise<Work> {
  refuseRoots();
  const work = await waitFor();
  if (!work) throw new NoFile('There is nothing to export, because this scene has not been solved.');
  return work;
}

export function posesSystem(): boolean {
  const { general, roots } = getState().reading;
  return general !== undefined && !roots;
}

/** The boundary value problem on show, once all the work on it is done. */
export const solved = (): Promise<Settled> => whole(settled);

export const solvedSystem = (): Promise<SettledSystem> => whole(settledSystem);

export const finished = (): Promise<unknown> => (posesSystem() ? solvedSystem() : solved());
