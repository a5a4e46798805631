import type { Errors } from '../analysis/errors';
import { linkOf } from '../scene/link';
import { methodTitle, uses } from '../scene/methods';
import type { Result } from '../store/state';

interface Column {
  title: string;
  values: (number | undefined)[];
  isError?: boolean;
}

/** The table of iterations. No title holds typed text, so none can be taken for a formula or a command. */
function columnsOf({ history: { iterates }, job }: Result, errors: Errors | undefined): Column[] {
  const own = (title: string, key: 'slope' | 'miss' | 'step' | 'residual'): Column => ({
    title,
    values: iterates.map((iterate) => iterate[key]),
  });
  const error = (title: string, of: (k: number) => number | undefined): Column => ({
    title,
    values: iterates.map((_, k) => of(k)),
    isError: true,
  });
  return [
    { title: 'k', values: [...iterates.keys()] },
    ...(uses(job.settings.method, 'slope')
      ? [own(job.problem.left.beta ? 'starting value' : 'slope', 'slope'), own('miss', 'miss')]
      : [own('step size', 'step'), own('residual', 'residual')]),
    ...(errors ? [error('error', errors.error)] : []),
    ...(errors?.meshError === undefined
      ? []
      : [error('iteration error', errors.iterationError), error('mesh error', () => errors.meshError)]),
  ];
}

/** At full precision. A value that is missing or not finite leaves its cell empty. */
export function tableCsv(result: Result, errors: Errors | undefined): string {
  const columns = columnsOf(result, errors);
  const rows = result.history.iterates.map((_, k) =>
    columns.map(({ values }) => (Number.isFinite(values[k]) ? values[k] : '')),
  );
  return [columns.map(({ title }) => title), ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}

const ROWS_PER_PAGE = 40;

function cell(value: number | undefined, isError?: boolean): string {
  if (value === undefined || !Number.isFinite(value)) return '--';
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return `$${value}$`;
  if (!isError && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e4) return `$${value.toFixed(12)}$`;
  const [mantissa, exponent] = value.toExponential(isError ? 1 : 6).split('e');
  return `$${mantissa}\\times10^{${Number(exponent)}}$`;
}

/** Needs no package, and compiles both on its own and through \input. */
export function tableLatex(result: Result, errors: Errors | undefined): string {
  const columns = columnsOf(result, errors);
  const rows = result.history.iterates.map(
    (_, k) => `${columns.map(({ values, isError }) => cell(values[k], isError)).join(' & ')} \\\\`,
  );
  const head = `${columns.map(({ title }) => (title === 'k' ? '$k$' : title)).join(' & ')} \\\\`;
  const tables = Array.from({ length: Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE)) }, (_, page) => [
    '\\begin{center}\\footnotesize',
    `\\begin{tabular}{${'r'.repeat(columns.length)}}`,
    ...['\\hline', head, '\\hline', ...rows.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE), '\\hline'],
    '\\end{tabular}',
    '\\end{center}',
  ]);
  return [
    `% ${methodTitle(result.job.settings)}. Written by Shoot & Relax from the scene`,
    `% ${linkOf(result.reading.scene)}`,
    '% Compile this file as it is, \\input it, or copy the table. The next line opens a document only if none is open.',
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\tableend{}\\else\\documentclass{article}\\def\\tableend{\\end{document}}\\begin{document}\\fi',
    ...tables.flat(),
    '\\tableend\n',
  ].join('\n');
}
