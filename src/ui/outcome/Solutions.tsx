import type { JSX } from 'react';
import type { Solution } from '../../reference/types';
import { errorsFor, freeValueOf } from '../../store/errors';
import { startNear } from '../../store/restart';
import type { Result, Search } from '../../store/state';
import { counted, short } from '../common/format';
import { freeName } from '../figure/caption';

const MOST_BUTTONS = 5;

/** What the search has found. It claims no more than that, unless a theorem does. */
export function findingOf({ job }: Result, search: Search | undefined): string {
  const count = search?.solutions.length ?? 0;
  if (!search || (count === 0 && !search.done)) return 'Looking for solutions…';
  if (search.failure) return `The search for solutions failed. ${search.failure}`;
  if (search.outcome === 'continuum')
    return 'The solutions form a continuum, a whole family, so no single one is drawn.';
  if (count === 0 && job.problem.linear)
    return 'No solution was found: this linear problem is singular, or too nearly so to tell.';
  if (count === 0)
    return search.sensitive
      ? 'No solution could be confirmed: the problem is too sensitive to round-off.'
      : 'No solution was found.';
  if (job.problem.linear) return 'Found 1 solution; a linear problem can have no second isolated one.';
  return `Found ${counted(count, 'solution')}${search.done ? '' : ' so far'}.`;
}

export function Solutions({ result, search }: { result: Result; search?: Search }): JSX.Element {
  const solutions = search?.solutions ?? [];
  const { left } = result.job.problem;
  const errors = errorsFor(result, search?.solutions);
  const approached = errors?.approaches ? errors.nearest : undefined;
  const sorted = solutions.toSorted((one, other) => freeValueOf(left, one) - freeValueOf(left, other));
  const wording = (solution: Solution): string =>
    short(Math.abs(freeValueOf(left, solution)) < 1e-11 ? 0 : freeValueOf(left, solution), 4);
  const start = (solution: Solution): void => startNear(result, solution, solutions);
  return (
    <div className="actions solutions">
      <span>
        {findingOf(result, search)}
        {solutions.length > 1 && ` Start near ${freeName(result)}`}
      </span>
      {solutions.length > MOST_BUTTONS ? (
        <select
          aria-label="Start near a solution"
          value={approached ? sorted.indexOf(approached) : -1}
          onChange={({ target }) => start(sorted[Number(target.value)])}
        >
          <option value={-1} disabled>
            choose
          </option>
          {sorted.map((solution, i) => (
            <option key={i} value={i}>
              {wording(solution)}
            </option>
          ))}
        </select>
      ) : (
        solutions.length > 1 &&
        sorted.map((solution, i) => (
          <button
            key={i}
            aria-label={`Start near ${wording(solution)}`}
            aria-current={solution === approached}
            onClick={() => start(solution)}
          >
            {wording(solution)}
          </button>
        ))
      )}
    </div>
  );
}
