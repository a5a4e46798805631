import type { Reading } from '../scene/read';
import { lanes } from '../worker/lanes';
import { Searcher } from './searcher';
import { getState, isGeneral, setState, subscribe } from './state';

const ofScalars = new Searcher(lanes.search, {
  get: () => getState().searches,
  set: (searches) => setState({ searches }),
});

const ofSystems = new Searcher(lanes.systemSearch, {
  get: () => getState().systemSearches,
  set: (systemSearches) => setState({ systemSearches }),
});

// A search's worker warms up in its spare time, which a drag, or the other kind of problem, needs on a slow machine.
subscribe((state, before) => {
  if (state.dragging === before.dragging && isGeneral(state) === isGeneral(before)) return;
  lanes.search.wantChores(!state.dragging && !isGeneral(state));
  lanes.systemSearch.wantChores(!state.dragging && isGeneral(state));
});

/** Brings the dashed curves up to date with a reading. */
export function searchFor({ source: problem, general, problemId, job, withheld }: Reading, nudged: boolean): void {
  if (withheld) return;
  const system = general?.source;
  const guess = general?.job?.guess;
  if (system)
    ofSystems.search({ problemId, hints: [guess, system.constants], nudged }, (quick, previous) => ({
      system,
      guess,
      previous,
      quick,
    }));
  if (problem)
    ofScalars.search({ problemId, hints: job?.guess, nudged }, (quick, solutions) => {
      const previous = solutions?.map(({ start }) => start);
      return { problem, guess: job?.guess, previous, quick };
    });
}

const onShow = (): typeof ofScalars | typeof ofSystems => (isGeneral(getState()) ? ofSystems : ofScalars);

export const stopSearch = (): void => onShow().stop();

export function searchAgain(): void {
  onShow().forget();
  searchFor(getState().reading, false);
}
