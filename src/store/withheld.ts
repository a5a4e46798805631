import { bare, isShot, type Iterate } from '../methods/iterates';
import type { Result } from '../solve/result';

const withoutItsStep = (iterate: Iterate): Iterate =>
  isShot(iterate) ? bare(iterate) : iterate.kind === 'relaxed' ? { ...iterate, system: undefined } : iterate;

/** A method prepares the next step with each iterate. This takes it off the last one. */
export function withoutNextStep(result: Result): Result {
  const { history, finding } = result;
  const iterates = history.iterates.map((one, k, all) => (k < all.length - 1 ? one : withoutItsStep(one)));
  return {
    ...result,
    history: { ...history, iterates },
    finding: { ...finding, limit: undefined, direct: undefined, projectionGap: undefined },
  };
}
