import { linkOf } from '../scene/link';
import { methodTitle } from '../scene/methods';
import type { SystemResult } from '../solve/general/result';
import type { Result } from '../solve/result';
import { standInsOf } from './standIns';

/** The only typed text in a title is a name, which starts with a letter, so none can be taken for a formula. */
export interface Column {
  title: string;
  /** The title as maths, if it is a letter and not a word. */
  tex?: string;
  /** On the page: the words, if they are not the title, and the letters after them. */
  words?: string;
  symbol?: string;
  hint?: string;
  isError?: boolean;
  /** An error below this may be the solution's own, so the page shows only this bound. */
  noise?: number;
  /** For a count or a place: the significant digits that it needs. */
  digits?(row: number): number;
  value(row: number): number | undefined;
}

export interface Table {
  /** What it holds, for the head of a file. */
  about: string;
  columns: Column[];
  rows: number;
}

export const iterationTable = ({ history }: Result | SystemResult, columns: Column[]): Table => ({
  about: 'the iterations',
  columns: [{ title: 'k', tex: 'k', value: (k) => k }, ...columns],
  rows: history.iterates.length,
});

/**
 * At full precision. A value that is missing or not finite leaves its cell empty. CSV has no comments, so a cut and an
 * added condition each get a last column.
 */
export function tableCsv({ columns: own, rows }: Table, result?: Result | SystemResult): string {
  const columns = [
    ...own,
    ...standInsOf(result?.reading.general).map(({ title, value }) => ({ title, value: () => value })),
  ];
  const body = Array.from({ length: rows }, (_, row) =>
    columns.map(({ value }) => (Number.isFinite(value(row)) ? value(row) : '')),
  );
  return [columns.map(({ title }) => title), ...body].map((row) => `${row.join(',')}\r\n`).join('');
}

const ROWS_PER_PAGE = 40;
/** A page holds this many columns with 12 decimals. */
const WIDE_COLUMNS = 6;

/** And at most this many with fewer. */
const MOST_COLUMNS = 8;

const withPower = (text: string): string => text.replace(/e\+?(.*)/, '\\times10^{$1}');

function cell({ value: valueIn, isError, digits }: Column, row: number, decimals: number): string {
  const value = valueIn(row);
  if (value === undefined || !Number.isFinite(value)) return '--';
  if (digits) return `$${withPower(String(Number(value.toPrecision(digits(row)))))}$`;
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return `$${value}$`;
  if (!isError && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e4) return `$${value.toFixed(decimals)}$`;
  return `$${withPower(value.toExponential(isError ? 1 : 6))}$`;
}

/** LaTeX without packages has no letters but Latin and Greek, so any other stands as its code. */
const heading = ({ title, tex }: Column): string =>
  tex
    ? `$${tex.replaceAll('\\text{', '\\mathrm{').replace(/[^ -~]/gu, (letter) => `\\mathrm{U${letter.codePointAt(0)?.toString(16)}}`)}$`
    : title;

/** One table for each page of rows. */
function tabulars(columns: Column[], count: number): string[] {
  const decimals = columns.length > WIDE_COLUMNS ? 8 : 12;
  const rows = Array.from(
    { length: count },
    (_, row) => `${columns.map((column) => cell(column, row, decimals)).join(' & ')} \\\\`,
  );
  const head = `${columns.map(heading).join(' & ')} \\\\`;
  return Array.from({ length: Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE)) }, (_, page) => [
    '\\begin{center}\\footnotesize',
    `\\begin{tabular}{${'r'.repeat(columns.length)}}`,
    ...['\\hline', head, '\\hline', ...rows.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE), '\\hline'],
    '\\end{tabular}',
    '\\end{center}',
  ]).flat();
}

/** Needs no package, and compiles both on its own and through \input. Too wide a table repeats its first column. */
export function tableLatex({ about, columns: [first, ...rest], rows }: Table, result: Result | SystemResult): string {
  const parts = Math.max(1, Math.ceil(rest.length / (MOST_COLUMNS - 1)));
  const width = Math.ceil(rest.length / parts);
  const tables = Array.from({ length: parts }, (_, part) =>
    tabulars([first, ...rest.slice(part * width, (part + 1) * width)], rows),
  );
  return [
    `% ${methodTitle(result.job.settings)}: ${about}. Written by Shoot & Relax from the scene`,
    `% ${linkOf(result.reading.scene)}`,
    ...standInsOf(result.reading.general).map(({ sentence }) => `% ${sentence}`),
    '% Compile this file as it is, \\input it, or copy the table. The next line opens a document only if none is open.',
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\tableend{}\\else\\documentclass{article}\\def\\tableend{\\end{document}}\\begin{document}\\fi',
    ...tables.flat(),
    '\\tableend\n',
  ].join('\n');
}
