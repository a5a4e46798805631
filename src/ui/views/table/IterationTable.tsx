import type { JSX } from 'react';
import { uses } from '../../../scene/methods';
import type { Errors } from '../../../store/errors';
import { goTo } from '../../../store/player';
import type { Result } from '../../../store/state';
import { column, magnitude } from '../../common/format';
import { PAGE_ROWS, Pager, rowsOf } from './Pager';

interface Props {
  result: Result;
  k: number;
  errors?: Errors;
}

export function IterationTable({ result, k, errors }: Props): JSX.Element {
  const { iterates } = result.history;
  const shoots = uses(result.job.settings.method, 'slope');
  const free = result.job.problem.left.beta === 0 ? 'slope' : `${result.reading.names.u}(a)`;
  const decimals = matchMedia('(max-width: 479px)').matches ? 6 : shoots ? 12 : 9;
  const page = Math.floor(k / PAGE_ROWS);
  const split = errors?.meshError !== undefined;
  return (
    <>
      <table aria-label="Iterations" className="clickable dense">
        <thead>
          <tr>
            <th>
              <i>k</i>
            </th>
            <th>
              {shoots ? (
                <>
                  {free} <i>s</i>
                </>
              ) : (
                'step size'
              )}
            </th>
            <th>
              {shoots ? (
                <>
                  miss <i>E</i>
                </>
              ) : (
                'residual'
              )}
            </th>
            {errors && <th title="The largest distance from the solution">error</th>}
            {split && <th title="The largest distance from the run’s own limit">iteration error</th>}
            {split && <th title="The largest distance of that limit from the solution">mesh error</th>}
          </tr>
        </thead>
        <tbody>
          {rowsOf(iterates.length, page).map((row) => {
            const { slope, miss, step, residual } = iterates[row];
            return (
              <tr key={row} aria-current={row === k ? 'step' : undefined} onClick={() => goTo(row)}>
                <td>
                  <button aria-label={`Go to ${row}`}>{row}</button>
                </td>
                <td>{column(slope ?? step ?? NaN, decimals)}</td>
                <td>{column(miss ?? residual ?? NaN, decimals)}</td>
                {errors && <td>{magnitude(errors.error(row))}</td>}
                {split && <td>{magnitude(errors.iterationError(row))}</td>}
                {split && <td>{magnitude(errors.meshError)}</td>}
              </tr>
            );
          })}
        </tbody>
      </table>
      <Pager count={iterates.length} page={page} noun="Rows" first={0} onPage={(page) => goTo(page * PAGE_ROWS)} />
    </>
  );
}
