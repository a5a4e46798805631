import type { Sketch } from '../../findings/general/sketch';
import { offsetsOf } from '../../numerics/general/system';
import type { Patch } from '../keys';
import type { SystemResult } from '../../solve/general/result';

const signed = (value: number): string => `${value < 0 ? '-' : '+'} ${Math.abs(value)}`;

function polynomialText(coefficients: number[], variable: string): string {
  const power = (degree: number): string => ['', `*${variable}`][degree] ?? `*${variable}^${degree}`;
  const terms = coefficients.flatMap((c, degree) => (c === 0 ? [] : [signed(c) + power(degree)]));
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}

/** The edit that makes a sketch the guess, and starts the constants at its own. */
export function sketchPatch({ general }: Pick<SystemResult, 'general'>, sketch: Sketch): Patch {
  const { middle, radius, coefficients, constants } = sketch;
  const { equations, unknownConstants } = general;
  const x = equations.variable.name;
  const centred = middle === 0 ? x : `(${x} ${signed(-middle)})`;
  const variable = radius === 1 ? centred : `(${centred}/${radius})`;
  const formulas = offsetsOf(equations).map(
    (entry, i) => `${equations.entries[entry].name} = ${polynomialText(coefficients[i], variable)}`,
  );
  const starts = constants.map((value, i) => [`p.${unknownConstants[i]}`, String(value)]);
  return { guess: formulas.join('; '), ...Object.fromEntries(starts) };
}
