import { measureSystem } from '../../findings/general/errors';
import { leewayIn } from '../../findings/general/leeway';
import { scaledErrors } from '../../findings/general/yardstick';
import type { Variant } from '../../methods/catalog';
import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { SystemTask } from '../../methods/general/types';
import type { Mapping } from '../../numerics/general/system';
import type { SystemSolution } from '../../reference/general/types';
import { finishOf, type Known, type Race } from '../compare';

/** F counts as one evaluation, and each column of A as another. Nothing if the method cannot apply to such a problem. */
export function systemRace(task: SystemTask, entrant: Variant, known: Known<SystemSolution>): Race | undefined {
  let count = 0;
  const counted =
    (mapping: Mapping, cost: number): Mapping =>
    (t, z, values, jacobian) => {
      count += cost;
      mapping(t, z, values, jacobian);
    };
  const { f, fz, size } = task.system;
  const system = { ...task.system, f: counted(f, 1), fz: counted(fz, 1 + size) };
  const evaluations: number[] = [];
  const history = runSystem({ ...variedSystem(task, entrant), system }, { onIterate: () => evaluations.push(count) });
  const { ending } = history;
  if (ending.outcome === 'not-applicable' && ['scalar-only', 'several-free'].includes(ending.why)) return undefined;
  const measured = measureSystem(system, history, known.solutions, { leewayOf: leewayIn(task.system) });
  return {
    ...entrant,
    ...finishOf(history, measured && scaledErrors(system, measured), known.search),
    evaluations: history.iterates.map((_, k) => evaluations[k] ?? count),
  };
}
