import { memo, type JSX } from 'react';
import type { SystemResult } from '../../../solve/general/result';
import { patternOf, type BlockPattern } from './blocks';
import { signsText } from './signs';
import './pattern.css';

/** The side of each picture, in its own units. */
const SIDE = 100;
/** A smaller cell has no room for a letter. */
const LETTERED = 11;
/** For the names of the entries beside a block. */
const MARGIN = 26;

interface CellProps {
  row: number;
  column: number;
  count: number;
  kind: 'filled' | 'condition' | 'empty' | 'skipped';
  letter?: string;
}

function Cell({ row, column, count, kind, letter }: CellProps): JSX.Element {
  const size = SIDE / count;
  const gap = size / 14;
  return (
    <g className={kind} transform={`translate(${column * size} ${row * size})`}>
      {kind === 'skipped' ? (
        [0.3, 0.5, 0.7].map((share) => <circle key={share} cx={share * size} cy={share * size} r={gap} />)
      ) : (
        <rect x={gap} y={gap} width={size - 2 * gap} height={size - 2 * gap} />
      )}
      {letter && size >= LETTERED && (
        <text x={size / 2} y={size / 2} fontSize={Math.min(15, 0.72 * size)}>
          {letter}
        </text>
      )}
    </g>
  );
}

function Blocks({ columns, conditions, result }: BlockPattern & { result: SystemResult }): JSX.Element {
  const { S, R, g, L } = signsText(result);
  const { N } = result.job.settings;
  const count = columns.length;
  const steps = columns.slice(1).flatMap((_, row) =>
    [S, R].map((letter, side) => {
      const cell = { row, column: row + side, count };
      const skipped = columns[cell.column] === undefined;
      return skipped ? { ...cell, kind: 'skipped' as const } : { ...cell, kind: 'filled' as const, letter };
    }),
  );
  const below = columns.flatMap((node, column) =>
    node !== undefined && conditions.includes(node)
      ? { row: count - 1, column, count, kind: 'condition' as const, letter: g }
      : [],
  );
  const points = conditions.toSorted((i, j) => i - j).map((node) => node + 1);
  const description = `The blocks of ${L}: ${S} and ${R} along the diagonal for each of the ${N - 1} steps, and below them the conditions’ blocks at mesh points ${[...new Set(points)].join(', ')}`;
  return (
    <svg viewBox={`-4 -1 ${SIDE + 8} ${SIDE + 2}`} role="img" aria-label={description}>
      <path d={`M2 0H-3V${SIDE}H2M${SIDE - 2} 0h5V${SIDE}h-5`} />
      {[...steps, ...below].map((cell, i) => (
        <Cell key={i} {...cell} />
      ))}
    </svg>
  );
}

function Entries({ entries, result }: BlockPattern & { result: SystemResult }): JSX.Element {
  const count = entries.length;
  const size = SIDE / count;
  const margin = size >= LETTERED ? MARGIN : 0;
  const description = `Within one block, ${entries.flat().filter(Boolean).length} of ${count * count} entries can be other than 0`;
  return (
    <svg viewBox={`${-margin} -1 ${SIDE + margin} ${SIDE + 2}`} role="img" aria-label={description}>
      {entries.flatMap((filled, row) =>
        filled.map((is, column) => (
          <Cell key={row * count + column} row={row} column={column} count={count} kind={is ? 'filled' : 'empty'} />
        )),
      )}
      {margin > 0 &&
        result.general.equations.entries.map(({ text }, row) => (
          <text key={row} className="name" x={-4} y={(row + 0.5) * size} fontSize={Math.min(12, 50 / text.length)}>
            {text}
          </text>
        ))}
    </svg>
  );
}

/** The block pattern of L, beside the pattern within one of its blocks. */
export const Pattern = memo(function Pattern({ result }: { result: SystemResult }): JSX.Element {
  const pattern = patternOf(result);
  const { L, S, R } = signsText(result);
  const { system, settings } = result.job;
  return (
    <div className="pattern">
      <div>
        <Blocks {...pattern} result={result} />
        <span>
          <i>{L}</i>: {settings.N} × {settings.N} blocks
        </span>
      </div>
      <div>
        <Entries {...pattern} result={result} />
        <span>
          each <i>{S}</i> or <i>{R}</i>: {system.size} × {system.size}
        </span>
      </div>
    </div>
  );
});
