import { useState, type JSX } from 'react';
import type { Errors } from '../../../store/findings';
import type { Result } from '../../../solve/result';
import { Explained } from '../../glossary/Explained';
import { stepOf } from '../../presenters/table';
import { cellText, useDigits } from './detail';
import { meshValuesOf } from './meshValues';
import { PAGE_ROWS, Pager, rowsOf } from './Pager';

interface Props {
  result: Result;
  k: number;
  errors?: Errors;
  /** The player has yet to solve the system, so the values are left open. */
  unsolved?: boolean;
}

/** The columns of i and x. */
const PLACE_COLUMNS = 2;

export function MeshTable({ result, k, errors, unsolved }: Props): JSX.Element | null {
  const [wanted, setPage] = useState(0);
  const digits = useDigits();
  const step = stepOf(result, k);
  if (!step) return null;
  const { columns, rows } = meshValuesOf(step, errors);
  const page = Math.min(wanted, Math.floor((rows - 1) / PAGE_ROWS));
  const hints = columns.flatMap(({ hint }) => hint ?? []);
  return (
    <>
      <h3>{result.finding.direct?.solution ? 'The values' : `Iterate ${k}`} at the mesh points</h3>
      {hints.length > 0 && (
        <p className="note">
          <Explained>{hints.join(' ')}</Explained>
        </p>
      )}
      <Pager count={rows} page={page} noun="Points" first={1} onPage={setPage} />
      <table aria-label="Mesh values" className="dense">
        <thead>
          <tr>
            {columns.map(({ title, tex }, c) => (
              <th key={c}>{tex ? <i>{title.replace("'", '′')}</i> : <Explained>{title}</Explained>}</th>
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
