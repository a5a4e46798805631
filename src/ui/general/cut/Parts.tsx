import type { JSX } from 'react';
import type { ErrorParts } from '../../../findings/general/cutProblem';
import type { SystemResult } from '../../../solve/general/result';
import { errorText } from '../../common/format';
import { Heading } from '../../views/table/Heading';
import { partColumns } from './columns';
import './parts.css';

/** The parts of the error of iterate k, which as columns of the iterations may be out of sight. */
export function Parts({ result, parts, k }: { result: SystemResult; parts?: ErrorParts; k: number }): JSX.Element {
  const columns = partColumns(result, parts);
  return (
    <table className="error-parts" aria-label="Parts of the error">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.title} title={column.hint}>
              <Heading column={column} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          {columns.map(({ title, value, noise }) => (
            <td key={title}>{errorText(value(k), noise)}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
