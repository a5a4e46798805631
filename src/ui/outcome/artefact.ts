import { limits } from '../../scene/keys';
import { optionTitles, uses } from '../../scene/methods';
import { errorsFor } from '../../store/errors';
import type { Result, Search } from '../../store/state';
import { short } from '../common/format';

export interface Artefact {
  warning: string;
  /** A mesh on which to look again, if the limits allow one. */
  finer?: number;
}

/** A run can meet its stopping rule, and yet solve only the difference equations. */
export function artefactOf(result: Result, search: Search | undefined): Artefact | undefined {
  const { history, job, drift } = result;
  if (history.ending.outcome !== 'converged' || !search?.done || search.sensitive || search.failure) return undefined;
  const errors = errorsFor(result, search.solutions);
  if (!errors?.artefact && search.outcome !== 'none-found') return undefined;

  const { N, max, method, difference } = job.settings;
  const length = job.problem.b - job.problem.a;
  const reach = difference === 'central' ? 2 : 1;
  const [h, bound] = [length / (N - 1), reach / drift];
  const broken = uses(method, 'difference') && h >= bound;
  const finding = errors
    ? `it is ${short(errors.meshError ?? NaN, 2)} from the nearest solution found`
    : 'no solution of the differential equation was found';
  const reason = broken
    ? ` ${optionTitles[difference]} differences need h < ${reach}/max|p| = ${short(bound)}, and h is ${short(h)}.`
    : '';
  const wanted = (N - 1) * 10 ** Math.ceil(Math.log10(Math.max(10, broken ? (2 * h) / bound : 0))) + 1;
  const finer = Math.min(wanted, limits.N, Math.floor(limits.work / max));
  return {
    warning: `But ${finding}, so this is likely an artefact of the mesh.${reason}`,
    finer: finer > N ? finer : undefined,
  };
}
