import { useState, type JSX } from 'react';
import type { Table } from '../../../export/table';
import { Explained } from '../../glossary/Explained';
import { cellText, useDigits } from './detail';
import { Heading } from './Heading';
import { PAGE_ROWS, Pager, rowsOf } from './Pager';

interface Props {
  /** Whose values they are. */
  subject: string;
  table?: Table;
  /** The player has yet to solve the system, so the values are left open. */
  unsolved?: boolean;
}

/** The columns of i and x. */
const PLACE_COLUMNS = 2;

export function MeshTable({ subject, table, unsolved }: Props): JSX.Element | null {
  const [wanted, setPage] = useState(0);
  const digits = useDigits();
  if (!table) return null;
  const { columns, rows } = table;
  const page = Math.min(wanted, Math.floor((rows - 1) / PAGE_ROWS));
  const hints = columns.flatMap(({ hint }) => hint ?? []);
  return (
    <>
      <h3>{subject} at the mesh points</h3>
      {hints.length > 0 && (
        <p className="note">
          <Explained>{hints.join(' ')}</Explained>
        </p>
      )}
      <Pager count={rows} page={page} noun="Points" first={1} onPage={setPage} />
      <table aria-label="Mesh values" className="dense">
        <thead>
          <tr>
            {columns.map((column, c) => (
              <th key={c}>
                <Heading column={column} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rowsOf(rows, page).map((i) => (
            <tr key={i}>
              {columns.map((one, c) => (
                <td key={c}>{unsolved && c >= PLACE_COLUMNS ? '?' : cellText(one, i, digits)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
