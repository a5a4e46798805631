import type { JSX } from 'react';
import type { Column } from '../../../export/table';
import { goTo } from '../../../store/player';
import { cellText, useDetail, useDigits } from './detail';
import { Heading } from './Heading';
import { PAGE_ROWS, Pager, rowsOf } from './Pager';
import { useRowInSight, type Follower } from './useRowInSight';

interface Props {
  columns: Column[];
  rows: number;
  k: number;
  follows: Follower;
}

export function IterationTable({ columns, rows, k, follows }: Props): JSX.Element {
  const digits = useDigits();
  const allDigits = useDetail((detail) => detail.allDigits);
  const table = useRowInSight(k, follows);
  const page = Math.floor(k / PAGE_ROWS);
  return (
    <>
      <table
        ref={table}
        aria-label="Iterations"
        className={allDigits ? 'clickable iterations long' : 'clickable iterations'}
      >
        <thead>
          <tr>
            <th>
              <i>k</i>
            </th>
            {columns.map((column, c) => (
              <th key={c} title={column.hint}>
                <Heading column={column} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rowsOf(rows, page).map((row) => (
            <tr key={row} aria-current={row === k ? 'step' : undefined} onClick={() => goTo(row)}>
              <td>
                <button aria-label={`Go to ${row}`}>{row}</button>
              </td>
              {columns.map((column, c) => (
                <td key={c}>{cellText(column, row, digits)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Pager count={rows} page={page} noun="Rows" first={0} onPage={(page) => goTo(page * PAGE_ROWS)} />
    </>
  );
}
