import { Fragment, type JSX } from 'react';
import type { Halvings, Measured } from '../../../analysis/halvings';
import type { Located } from '../../../findings/located';
import type { Solution } from '../../../reference/types';
import { fingerprint } from '../../../scene/job';
import { optionTitles } from '../../../scene/methods';
import type { Result } from '../../../solve/result';
import { useAnalysis } from '../../../store/useAnalysis';
import { held, short, significant } from '../../common/format';
import { Tex } from '../../common/Tex';
import { Explained } from '../../glossary/Explained';
import { Working } from '../Working';

interface TableProps {
  /** The points of the scene's own mesh. */
  own: number;
  table: Halvings;
}

const errorText = (measured: Measured): string =>
  measured.kind === 'error'
    ? measured.error.toExponential(2).replace('e+', 'e').replace('-', '−')
    : { noise: 'noise', none: '—' }[measured.kind];

const ratioText = (measured: Measured): string =>
  measured.kind === 'error' && measured.ratio ? significant(measured.ratio, 3) : '—';

const sampleText = (sample: Located | undefined): string => (sample ? held(sample) : '—');

const ErrorCells = ({ of }: { of: Measured }): JSX.Element => (
  <>
    <td>{errorText(of)}</td>
    <td>{ratioText(of)}</td>
  </>
);

function Rows({ own, table, cells }: TableProps & { cells: (row: number) => JSX.Element }): JSX.Element {
  return (
    <tbody>
      {table.rows.map(({ N, h }, row) => (
        <tr key={N} aria-current={N === own || undefined}>
          <td title={`${N} points`}>{short(h, 4)}</td>
          {cells(row)}
        </tr>
      ))}
    </tbody>
  );
}

const Spacing = (): JSX.Element => (
  <th rowSpan={2}>
    <i>h</i>
  </th>
);

interface ExtrapolationProps extends TableProps {
  /** The heading of the samples, and the letter in Richardson's formula as TeX. */
  sample: JSX.Element;
  letter: string;
}

export function Extrapolation({ own, table, sample, letter }: ExtrapolationProps): JSX.Element {
  const { rows, order } = table;
  const u = `{${letter}}`;
  const value = <th>{sample}</th>;
  return (
    <>
      <h3>Halving h</h3>
      <table aria-label="Halving h" className="dense grouped">
        <thead>
          <tr>
            <Spacing />
            <th colSpan={3}>As computed</th>
            <th colSpan={2}>
              <Explained>Richardson</Explained>
            </th>
          </tr>
          <tr>
            {value}
            <th>error</th>
            <th>ratio</th>
            {value}
            <th>error</th>
          </tr>
        </thead>
        <Rows
          {...{ own, table }}
          cells={(row) => (
            <>
              <td>{sampleText(rows[row].sample)}</td>
              <ErrorCells of={rows[row].error} />
              <td>{sampleText(rows[row].extrapolated.sample)}</td>
              <td>{errorText(rows[row].extrapolated.error)}</td>
            </>
          )}
        />
      </table>
      <p className="table-note">
        <Explained>{`An error is the largest at the mesh points, and the ratio is what halving h has divided it by. Richardson’s extrapolation assumes order ${order}: `}</Explained>
        <Tex>{order === 1 ? `2${u}_h - ${u}_{2h}` : `{(${2 ** order}${u}_h - ${u}_{2h})/${2 ** order - 1}}`}</Tex>.
        {rows.some(({ error, extrapolated }) => [error.kind, extrapolated.error.kind].includes('noise')) &&
          ' “Noise” is an error too small to tell from round-off, or from the solution’s own.'}
        {rows.some(({ error }) => error.kind === 'none') && ' An empty row has no limit near the solution.'}
      </p>
    </>
  );
}

function BoundaryRules({ own, table }: TableProps): JSX.Element | null {
  const { boundaries } = table;
  if (!boundaries) return null;
  return (
    <>
      <h3>The boundary rules</h3>
      <table aria-label="Boundary rules" className="dense grouped">
        <thead>
          <tr>
            <Spacing />
            {boundaries.map(({ boundary }) => (
              <th key={boundary} colSpan={2}>
                {optionTitles[boundary]}
              </th>
            ))}
          </tr>
          <tr>
            {boundaries.map(({ boundary }) => (
              <Fragment key={boundary}>
                <th>error</th>
                <th>ratio</th>
              </Fragment>
            ))}
          </tr>
        </thead>
        <Rows
          {...{ own, table }}
          cells={(row) => (
            <>
              {boundaries.map(({ boundary, errors }) => (
                <ErrorCells key={boundary} of={errors[row]} />
              ))}
            </>
          )}
        />
      </table>
      {boundaries.some(({ errors }) => errors.some(({ kind }) => kind === 'none')) && (
        <p className="table-note">Where an error is missing, that rule gives no limit near the solution.</p>
      )}
    </>
  );
}

interface Props {
  result: Result;
  solution: Solution;
  others: Solution[];
}

/** The tables that books print of a method's error. */
export function HalvingTables({ result: wanted, solution, others }: Props): JSX.Element | null {
  const { job, reading } = wanted;
  // A limit does not depend on the start.
  const settings = { ...job.settings, slope: undefined, slope2: undefined };
  const id = fingerprint([reading.problemId, settings, solution.slope, solution.u[0], others.length]);
  const analysis = useAnalysis('halvings', id, { job, solution, others }, wanted);
  const { output: table, context: result } = analysis;
  if (!table && !analysis.failure) return null;
  const { names } = result.reading;
  const own = result.job.settings.N;
  return (
    <Working analysis={analysis}>
      {table && (
        <Extrapolation
          own={own}
          table={table}
          sample={
            <>
              <i>{names.u}</i>({short(table.x, 6)})
            </>
          }
          letter={names.tex.u}
        />
      )}
      {table && <BoundaryRules own={own} table={table} />}
    </Working>
  );
}
