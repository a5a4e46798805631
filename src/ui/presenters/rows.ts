import type { AnyShot } from '../../methods/iterates';
import type { WrittenEquation } from '../../methods/oneSystem';
import { numberTex } from '../../scene/equation';
import type { RowReport } from '../../solve/rows';
import { checkedLine, minus, plus, times, USUAL_DIGITS, type Sum } from './arithmetic';
import { digitsFor } from './bookSystem';
import { resultTex, rounded } from './digits';
import { endPlaces, type EndPlace } from './endRows';
import { spacingOf } from './mesh';
import { equationTex } from './system';
import { helper, missTex, r } from './tex';
import type { RowLines, Step } from './types';

// One row of a system, with its own numbers.

const NO_VALUE = r`\text{has no finite value}`;

const unknownOf = ({ result }: Step): string => `{${result.reading.names.tex.u}}`;

const entry = (name: string, i: number): string => `${name}_{${i + 1}}`;

function endAt(step: Step, i: number): EndPlace | undefined {
  const [left, right] = endPlaces(step);
  return i === 0 ? left : i === step.slice.x.length - 1 ? right : undefined;
}

function oneEquationTex(name: string, equation: WrittenEquation): string {
  const { terms, rhs } = equation;
  if (![rhs, ...terms.map(({ factor }) => factor)].every(Number.isFinite)) return NO_VALUE;
  const digits = digitsFor([equation]);
  const factors = terms.map(({ factor }) => rounded(factor, digits));
  const names = terms.map(({ j }) => entry(name, j));
  return equationTex(factors, names, rounded(rhs, USUAL_DIGITS)).replace('&', '');
}

/** Row i of L y = −G. */
function correctionTex({ result }: Step, { i, from, entries }: RowReport, G: number): string {
  const terms = entries.map((factor, n) => ({ j: from + n, factor }));
  return oneEquationTex(helper(result, 'y'), { i, terms, rhs: -G });
}

const scaled = (factor: number, value: number): Sum => (factor === 1 ? value : times(factor, value));

const added = (sum: Sum, factor: number, value: number): Sum =>
  (factor < 0 ? minus : plus)(sum, scaled(Math.abs(factor), value));

/** G_i, in symbols and in numbers. */
function residualOf(step: Step, { i, from, entries, f }: RowReport): [general: string, sum: Sum] {
  const { u } = step.iterate;
  const name = unknownOf(step);
  const h = spacingOf(step.slice);
  const place = endAt(step, i);
  const source = `h^2 ${entry('f', i)}`;
  if (!place) {
    const general = `${entry(name, i - 1)} - 2${entry(name, i)} + ${entry(name, i + 1)} - ${source}`;
    return [general, minus(plus(minus(u[i - 1], times(2, u[i])), u[i + 1]), times(h * h, f))];
  }
  const { end, at, outward, rule } = place;
  if (rule === 'ghost') {
    const next = i + end.inward;
    const general = r`2(${entry(name, next)} - ${entry(name, i)}) ${outward} 2h\,${entry(`${name}'`, i)} - ${source}`;
    const rises = added(times(2, minus(u[next], u[i])), -2 * h * end.inward, end.slopeFor(u[i]));
    return [general, minus(rises, times(h * h, f))];
  }
  // A condition is linear, so its left side is its row of L times the values.
  const [first, ...rest] = entries.map((factor, n) => ({ factor, value: u[from + n] })).filter(({ factor }) => factor);
  const side = rest.reduce((sum, { factor, value }) => added(sum, factor, value), scaled(first.factor, first.value));
  return [missTex(step.result, end, name, at), minus(side, end.target)];
}

export function relaxedRow(step: Step, row: RowReport): RowLines {
  const [general, sum] = residualOf(step, row);
  const name = `{${entry('G', row.i)} = ${general}}`;
  return {
    equation: correctionTex(step, row, row.G),
    sum: Number.isFinite(row.G) ? checkedLine(name, sum, row.G) : r`${name}\;\allowbreak ${NO_VALUE}`,
  };
}

/** A trajectory has one fault, its miss, so G is 0 in every other row. */
export function projectedRow(step: Step<AnyShot>, row: RowReport): RowLines {
  const { slice, k, iterate } = step;
  const G = entry('G', row.i);
  const place = endAt(step, row.i);
  if (Number.isNaN(iterate.miss)) return { equation: r`\text{none, since this trajectory breaks down}` };
  if (place?.end.side === slice.far.side)
    return {
      equation: correctionTex(step, row, iterate.miss),
      sum: r`${G} = E_{${k}} = ${resultTex(iterate.miss, USUAL_DIGITS)},\;\allowbreak\text{the miss}`,
    };
  const reason = place ? 'the trajectory meets this condition' : 'the trajectory follows the equation';
  return { equation: correctionTex(step, row, 0), sum: r`${G} = 0,\;\allowbreak\text{since ${reason}}` };
}

/** The row is about the curve 0, where f is r. A neighbour that a condition gives goes to the right side. */
export function bookRow(step: Step, { i, from, entries, f, book }: RowReport): RowLines {
  const y = unknownOf(step);
  const place = endAt(step, i);
  if (place?.end.value !== undefined)
    return {
      equation: r`\text{none, since } {${entry(y, i)} = ${numberTex(place.end.value, USUAL_DIGITS)}} \text{ is given}`,
    };
  if (!book) return { equation: NO_VALUE };
  const equation = oneEquationTex(y, book);
  if (place) return { equation };
  const h = spacingOf(step.slice);
  const given = [from, from + 2].flatMap((j) => {
    const value = endAt(step, j)?.end.value;
    return value === undefined ? [] : [{ j, value, factor: entries[j - from] }];
  });
  const moved = given.map(({ j, factor }) =>
    factor === 1 ? ` + ${entry(y, j)}` : r` + (${numberTex(factor, USUAL_DIGITS)})\,${entry(y, j)}`,
  );
  const sum = given.reduce((sum, { factor, value }) => added(sum, factor, value), times(-h * h, f));
  const general = r`{\text{right side} = -h^2 ${entry(helper(step.result, 'r'), i)}${moved.join('')}}`;
  return { equation, sum: checkedLine(general, sum, book.rhs) };
}
