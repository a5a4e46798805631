import type { OneSystem, WrittenEquation } from '../../methods/oneSystem';
import type { Result } from '../../solve/result';
import { digitsApart, resultTex, rounded } from './digits';
import { aligned, DIGITS, equationsTex, equationTex, fitsAsMatrix, matrixTex, printable } from './system';
import { r } from './tex';
import type { StepLine } from './types';

/** With more digits than this, a diagonal entry would show its round-off. */
const SOUND_DIGITS = 13;

interface Printed {
  system?: string;
  rows?: StepLine['rows'];
  solution?: string;
}

const valuesTex = (values: string[]): string => values.join(r`,\allowbreak\;\;`);

const valueTex = (y: string, i: number, value: number): string => `{${y}_{${i + 1}} = ${resultTex(value, DIGITS)}}`;

function inFull(result: Result, y: string, equations: WrittenEquation[], values?: Float64Array): Printed {
  const points = equations.map(({ i }) => i);
  const { printed, checked } = printable({
    rows: equations.map(({ terms }) => points.map((i) => terms.find(({ j }) => j === i)?.factor ?? 0)),
    rhs: equations.map(({ rhs }) => rhs),
    solution: values && points.map((i) => values[i]),
  });
  const names = points.map((i) => `${y}_{${i + 1}}`);
  const column = r`\begin{pmatrix}${names.join(r`\\`)}\end{pmatrix}`;
  const system = fitsAsMatrix(result, printed) ? matrixTex(printed, column) : equationsTex(printed, names);
  const remark = checked ? '' : r`\quad\allowbreak\text{(round-off decides these)}`;
  return { system, rows: points, solution: values && valuesTex(points.map((i) => valueTex(y, i, values[i]))) + remark };
}

/** On a fine mesh h²q is in the late digits of the diagonal, so it takes the digits that show it. */
export function digitsFor(equations: WrittenEquation[]): number {
  const diagonal = equations.flatMap(({ i, terms }) => terms.filter(({ j }) => j === i));
  return Math.max(
    DIGITS,
    ...diagonal.map(({ factor }) => digitsApart(rounded(Math.abs(factor), SOUND_DIGITS), 2, DIGITS)),
  );
}

function withDots(y: string, equations: WrittenEquation[], values?: Float64Array): Printed {
  const digits = digitsFor(equations);
  const gap = equations.findIndex(({ i }, n) => n > 0 && i > equations[n - 1].i + 1);
  const lines = equations.map(({ terms, rhs }) =>
    equationTex(
      terms.map(({ factor }) => rounded(factor, digits)),
      terms.map(({ j }) => `${y}_{${j + 1}}`),
      rounded(rhs, digits),
    ),
  );
  const solved = values && equations.map(({ i }) => valueTex(y, i, values[i]));
  return {
    system: aligned(lines.toSpliced(gap, 0, r`&\;\;\vdots`)),
    rows: equations.map(({ i }): number | undefined => i).toSpliced(gap, 0, undefined),
    solution: solved && valuesTex(solved.toSpliced(gap, 0, r`\dots`)),
  };
}

/** A y = b in numbers, and its solution. */
export function bookSystemTex(result: Result, { unknowns, equations, solution }: OneSystem): Printed {
  const y = `{${result.reading.names.tex.u}}`;
  if (!equations) return {};
  return equations.length === unknowns ? inFull(result, y, equations, solution) : withDots(y, equations, solution);
}
