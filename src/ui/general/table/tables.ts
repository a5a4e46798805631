import { iterationTable, type Column, type Table } from '../../../export/table';
import type { CutSolution, ErrorParts } from '../../../findings/general/cutProblem';
import { catalog, isDamped, type Making } from '../../../methods/catalog';
import { offsetsOf, totalOrder } from '../../../numerics/general/system';
import { meantPoint, uniformMesh } from '../../../numerics/mesh';
import type { SystemSolution } from '../../../reference/general/types';
import type { Label } from '../../../scene/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { errorPartsFor } from '../../../store/general/cutProblem';
import { systemErrorsFor, type SystemErrors } from '../../../store/general/findings';
import { shareColumn } from '../../presenters/dampingWords';
import { pointDigits } from '../../presenters/mesh';
import { errorColumns } from '../../views/table/columns';
import { partColumns } from '../cut/columns';
import { namedErrors } from '../modes/columns';
import { freeLabels, missesOf } from '../step/labels';
import { gapColumnsOf } from '../step/segments';
import { signText } from '../step/signs';
import type { Curve, Shot } from '../step/types';

// One list of columns serves the page, CSV and LaTeX.

const headed = ({ name, text, tex }: Label): Omit<Column, 'value'> => ({ title: name, symbol: text, tex });

/** With a word, since a constant may well be called k. */
const constantHead = ({ name, text, tex }: Label): Omit<Column, 'value'> => ({
  title: `constant ${name}`,
  words: 'constant',
  symbol: text,
  tex: `\\mathrm{constant}\\ ${tex}`,
});

function shotColumns(result: SystemResult): Column[] {
  const shots = result.history.iterates as Shot[];
  const labels = freeLabels(result);
  const firstConstant = labels.length - result.job.system.constants.length;
  return [
    ...labels.map((label, j) => ({
      ...(j < firstConstant ? headed(label) : constantHead(label)),
      value: (k: number) => shots[k].free[j],
    })),
    ...missesOf(result).map(({ sign, text }, i, { length }) => ({
      title: length > 1 ? `miss ${i + 1}` : 'miss',
      words: 'miss',
      symbol: sign,
      hint: `By how much ${text} is missed`,
      value: (k: number) => shots[k].misses[i],
    })),
  ];
}

const constantColumns = ({ general: { equations }, history }: SystemResult): Column[] =>
  equations.entries
    .slice(totalOrder(equations))
    .map((label, j) => ({ ...constantHead(label), value: (k: number) => history.iterates[k].constants[j] }));

function curveColumns(result: SystemResult): Column[] {
  const curves = result.history.iterates as Curve[];
  return [
    ...constantColumns(result),
    { title: 'step size', value: (k) => curves[k].step },
    { title: 'residual', value: (k) => curves[k].residual },
  ];
}

const ownColumns: Record<Making, (result: SystemResult) => Column[]> = {
  shots: shotColumns,
  curves: curveColumns,
  segments: (result) => [...constantColumns(result), ...gapColumnsOf(result)],
};

/** The table of iterations after its column k. With an infinite end, the error is split only by its `parts`. */
export const columnsOf = (
  result: SystemResult,
  errors: SystemErrors | undefined,
  split = true,
  parts?: ErrorParts,
): Column[] => [
  ...ownColumns[catalog[result.job.settings.method].makes](result),
  ...(isDamped(result.job.settings) ? [shareColumn(result.history.iterates, signText(result, 't'))] : []),
  ...(errors ? namedErrors(result, errorColumns(errors, result, split && !result.job.system.infinite)) : []),
  ...(split && result.job.system.infinite && errors?.meshError !== undefined ? partColumns(result, parts) : []),
];

export const iterationsOf = (result: SystemResult, solutions?: SystemSolution[], solved?: CutSolution): Table =>
  iterationTable(result, columnsOf(result, systemErrorsFor(result, solutions), true, errorPartsFor(result, solved)));

/** Each entry of iterate k at the mesh points, and the error of each unknown. */
export function meshValuesOf(result: SystemResult, k: number, solutions?: SystemSolution[]): Table | undefined {
  const iterate = result.history.iterates.at(k);
  if (!iterate) return undefined;
  const { equations } = result.general;
  const { values, interval } = iterate;
  const { x, N } = uniformMesh(...interval, values[0].length);
  const errors = systemErrorsFor(result, solutions);
  const errorColumn = (j: number, { exact, noises }: SystemErrors): Column => {
    const { name, text, tex } = equations.entries[j];
    return {
      title: `error in ${name}`,
      words: 'error in',
      symbol: text,
      tex: `\\mathrm{error\\ in}\\ ${tex}`,
      isError: true,
      noise: noises[j],
      value: (i) => values[j][i] - exact.values[j][i],
    };
  };
  const columns: Column[] = [
    { title: 'i', tex: 'i', digits: () => String(N).length, value: (i) => i + 1 },
    { ...headed(equations.variable), digits: (i) => pointDigits(x, i), value: (i) => meantPoint(x, i) },
    ...values.map((column, j) => ({ ...headed(equations.entries[j]), value: (i: number) => column[i] })),
    ...(errors ? offsetsOf(equations).map((j) => errorColumn(j, errors)) : []),
  ];
  return { about: `iterate ${k} at the mesh points`, columns, rows: N };
}
