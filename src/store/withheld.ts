import type { SystemIterate } from '../methods/general/types';
import { bare, isShot, type Iterate } from '../methods/iterates';
import type { SystemResult } from '../solve/general/result';
import type { Result } from '../solve/result';

const withoutItsSystem = <One extends object>(iterate: One): One =>
  'system' in iterate ? { ...iterate, system: undefined } : iterate;

const withoutItsStep = (iterate: Iterate): Iterate => (isShot(iterate) ? bare(iterate) : withoutItsSystem(iterate));

function withoutSystemStep(iterate: SystemIterate): SystemIterate {
  if (!('free' in iterate)) return withoutItsSystem(iterate);
  const { values, constants, interval, free, misses, steps } = iterate;
  return { kind: 'bare', values, constants, interval, free, misses, steps };
}

function withLast<One, Run extends { iterates: One[] }>(history: Run, change: (iterate: One) => One): Run {
  return { ...history, iterates: history.iterates.map((one, k, all) => (k < all.length - 1 ? one : change(one))) };
}

/** A method prepares the next step with each iterate. This takes it off the last one. */
export function withoutNextStep(result: Result | SystemResult): Result | SystemResult {
  if ('general' in result) {
    const { history, finding } = result;
    return { ...result, history: withLast(history, withoutSystemStep), finding: { ...finding, limit: undefined } };
  }
  const { history, finding } = result;
  return {
    ...result,
    history: withLast(history, withoutItsStep),
    finding: { ...finding, limit: undefined, direct: undefined, projectionGap: undefined },
  };
}
