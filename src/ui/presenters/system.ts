import type { WrittenSystem } from '../../methods/iterates';
import { solveDense } from '../../numerics/dense';
import { maxAbs, maxDistance } from '../../numerics/vectors';
import { numberTex } from '../../scene/equation';
import type { Result } from '../../solve/result';
import { counting, lastPlace, MOST_DIGITS, resultTex, rounded } from './digits';
import { r } from './tex';

/** One fewer than a line has, since a row of the system holds many numbers. */
export const DIGITS = 6;

/** The panel holds a matrix about this many characters wide. A wider one, or one in large type, is written row by row. */
const MATRIX_WIDTH = 48;

const num = (value: number): string => numberTex(value, MOST_DIGITS);

const roundedTo = (digits: number, { rows, rhs }: WrittenSystem): WrittenSystem => ({
  rows: rows.map((row) => row.map((entry) => rounded(entry, digits))),
  rhs: rhs.map((entry) => rounded(entry, digits)),
});

/** Whether y meets each row as closely as its own digits allow, and solving the system gives y back. */
function isSolvedBy({ rows, rhs }: WrittenSystem, y: number[]): boolean {
  const meets = (row: number[], i: number): boolean => {
    const residual = row.reduce((sum, entry, j) => sum + entry * y[j], -rhs[i]);
    const slack = row.reduce((sum, entry, j) => sum + (Math.abs(entry) * lastPlace(y[j], DIGITS)) / 2, 0);
    return Math.abs(residual) <= slack;
  };
  return rows.every(meets) && maxDistance(solveDense(rows, rhs), y) <= lastPlace(maxAbs(y), DIGITS);
}

/** `unknowns` is the TeX of the vector that the matrix multiplies. */
export function matrixTex({ rows, rhs }: WrittenSystem, unknowns: string): string {
  const matrix = (lines: string[]): string => r`\begin{pmatrix}${lines.join(r`\\`)}\end{pmatrix}`;
  const L = rows.map((row, i) => row.map((entry, j) => (entry !== 0 || i === j ? num(entry) : '')).join('&'));
  return r`{${matrix(L)}${unknowns} = ${matrix(rhs.map(num))}}`;
}

/** One line for `aligned`. */
export function equationTex(factors: number[], names: string[], rhs: number): string {
  const term = (entry: number, j: number): string =>
    entry === 0
      ? ''
      : `${entry < 0 ? '-' : '+'}${Math.abs(entry) === 1 ? '' : r`${num(Math.abs(entry))}\,`}${names[j]}`;
  return `${factors.map(term).join('').replace(/^\+/, '') || '0'} &= ${num(rhs)}`;
}

export const aligned = (lines: string[]): string => r`\begin{aligned}${lines.join(r`\\[-0.2em]`)}\end{aligned}`;

export const equationsTex = ({ rows, rhs }: WrittenSystem, names: string[]): string =>
  aligned(rows.map((row, i) => equationTex(row, names, rhs[i])));

/** In characters, with two for the space after each column. */
function widthOf({ rows, rhs }: WrittenSystem): number {
  const columns = [...rhs.map((_, j) => rows.map((row) => row[j])), rhs];
  return columns.reduce((sum, column) => sum + 2 + Math.max(...column.map((entry) => String(entry).length)), 0);
}

export const fitsAsMatrix = ({ reading }: Pick<Result, 'reading'>, system: WrittenSystem): boolean =>
  widthOf(system) <= MATRIX_WIDTH && reading.mode !== 'present';

/** A system with the fewest digits that its printed solution satisfies. `checked` if there are such digits. */
export function printable(system: WrittenSystem): { printed: WrittenSystem; checked: boolean } {
  const solution = system.solution?.map((entry) => rounded(entry, DIGITS));
  const candidates = counting(DIGITS, MOST_DIGITS).map((digits) => roundedTo(digits, system));
  const checked = solution && candidates.find((candidate) => isSolvedBy(candidate, solution));
  return { printed: checked ?? candidates[0], checked: checked !== undefined };
}

/** L y = −G in full, and its solution. */
export function systemTex(result: Pick<Result, 'reading'>, y: string, system: WrittenSystem): string {
  const { printed, checked } = printable(system);
  const names = printed.rhs.map((_, j) => `${y}_${j + 1}`);
  const equations = fitsAsMatrix(result, printed)
    ? matrixTex(printed, r`\boldsymbol ${y}`)
    : equationsTex(printed, names);
  if (!system.solution) return equations;
  const answer = checked
    ? r`{\Rightarrow\; \boldsymbol ${y}} = (${system.solution.map((entry) => resultTex(entry, DIGITS)).join(r`,\allowbreak\;`)})`
    : r`\text{(round-off decides its solution)}`;
  return r`${equations}\newline ${answer}`;
}
