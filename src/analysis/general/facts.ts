import { blowUpOf } from '../../findings/general/blowUp';
import { measureSystem } from '../../findings/general/errors';
import { taughtSearch } from '../../findings/general/taughtSearch';
import { isSystemShot } from '../../methods/general/curves';
import { runSystem } from '../../methods/general/run';
import type { SystemTask } from '../../methods/general/types';
import type { Facts } from '../facts';

/** What a lesson may ask about a general problem. Only a run with one free value has a miss with a side. */
export function systemFactsOf(task: SystemTask): Facts {
  const history = runSystem(task);
  const { iterates, ending } = history;
  const { solutions, search, outcome } = taughtSearch(task.system, { guess: task.guess });
  const errors = measureSystem(task.system, history, solutions);
  const shots = task.settings.start.length === 1 ? iterates.filter(isSystemShot) : [];
  return {
    outcome: ending.outcome,
    steps: iterates.length - 1,
    infinite: ending.outcome === 'blew-up' && blowUpOf(task, history, ending).cause.kind === 'infinite',
    slopes: [],
    misses: shots.map(({ misses }) => misses[0]),
    solutions: solutions.length,
    counted: search !== 'cut-short' && outcome !== 'continuum',
    near: errors?.approaches,
    error: errors?.error(iterates.length - 1),
  };
}
