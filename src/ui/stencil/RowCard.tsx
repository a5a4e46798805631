import { useMemo, type JSX } from 'react';
import type { Result } from '../../solve/result';
import { useRow } from '../../store/useRow';
import { pointTex } from '../presenters/mesh';
import { stepOf, tellingOf } from '../presenters/table';
import { r } from '../presenters/tex';
import { Numbers } from '../step/Numbers';
import { rowRequest } from './points';
import { useLitPoint } from './useLitPoint';
import './stencil.css';

/** The lit row with its arithmetic. It comes last in the panel and floats up into sight, so nothing moves for it. */
export function RowCard({ result, k }: { result: Result; k: number }): JSX.Element {
  const i = useLitPoint(result);
  const worked = useRow(useMemo(() => (i === undefined ? i : { ...rowRequest(result, k, i), k }), [result, k, i]));
  const step = worked && stepOf(result, worked.request.k);
  const lines = step && tellingOf(result).row?.(step, worked.row);
  if (!lines) return <div className="row-hint">Point at the figure to see one row worked out.</div>;
  const name = result.finding.direct ? r`\textbf{Row}` : r`\textbf{Row ${worked.row.i + 1}}`;
  const place = r`{${name}\text{ at } ${result.reading.names.tex.x} = ${pointTex(step.slice, worked.row.i)}\text{:}}`;
  return (
    <div className="row-card" role="group" aria-label="One row">
      <Numbers>{r`${place}\quad\allowbreak{${lines.equation}}`}</Numbers>
      {lines.sum && <Numbers>{lines.sum}</Numbers>}
    </div>
  );
}
