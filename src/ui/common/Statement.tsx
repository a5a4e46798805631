import type { JSX } from 'react';
import { hasInfinity } from '../../expression/infinity';
import { endsOf, type End } from '../../scene/ends';
import { numberTex } from '../../scene/equation';
import type { ReadCondition } from '../../scene/general/types';
import { written } from '../../scene/keys';
import type { Reading } from '../../scene/read';
import { useApp } from '../../store/state';
import { Formula } from './Tex';

/** A decimal of up to this many digits is stated whole. */
const TYPED_DIGITS = 10;
/** In characters of TeX: about what a phone's line holds. */
const LONGEST_UNBROKEN = 90;

export const equationsTex = ({ names, equation, general }: Reading): string[] =>
  equation
    ? [`${names.tex.u}'' = ${equation.tex.f ?? '\\text{(too long to typeset)}'}`]
    : (general?.equations?.tex ?? []);

export const conditionTex = ({ tex, isScale }: ReadCondition): string =>
  isScale ? `${tex}\\text{ (added for scale)}` : tex;

/** What stands between the interval's ends. An infinite one is never reached. */
export function betweenTex({ trees, names }: Reading): string {
  const [above, below] = [trees.a, trees.b].map((end) => (end && hasInfinity(end) ? '<' : '\\le'));
  return `${above} ${names.tex.x} ${below}`;
}

function statementTex(reading: Reading): string {
  const { source, names, parameters, roots, general } = reading;
  if (roots) return roots.tex ? `F(x) = ${roots.tex}` : '';
  if (!source && !general?.source) return '';
  // Four digits of an answer need more of its data.
  const rounded = reading.ask ? 8 : 5;
  const num = (value: number): string =>
    numberTex(value, written(value, TYPED_DIGITS) === written(value, 15) ? TYPED_DIGITS : rounded);
  const condition = ({ sideTex, x, target }: End): string => `${sideTex(names.tex.u, num(x))} = ${num(target)}`;
  const givens = [
    ...(general?.ends ? [`${general.ends.a.tex} ${betweenTex(reading)} ${general.ends.b.tex}`] : []),
    ...(source ? Object.values(endsOf(source)).map(condition) : (general?.conditions ?? []).map(conditionTex)),
    ...parameters.map(({ name, tex, value }) =>
      general?.unknownConstants?.includes(name) ? `${tex}\\text{ unknown}` : `${tex} = ${num(value)}`,
    ),
  ];
  // A line may break within a single equation, but only between several.
  const equations = equationsTex(reading);
  const whole = (tex: string): string => (equations.length > 1 && tex.length <= LONGEST_UNBROKEN ? `{${tex}}` : tex);
  return [...equations.map(whole), ...givens.map((given) => `{${given}}`)].join(',\\quad\\allowbreak ');
}

/** The whole problem in one line, for where its fields are out of sight. As a `region` it stands by itself. */
export function Statement({ region }: { region?: boolean }): JSX.Element {
  const formula = <Formula className="statement">{useApp((state) => statementTex(state.reading))}</Formula>;
  if (!region) return formula;
  return (
    <section className="posed" aria-label="Problem">
      {formula}
    </section>
  );
}
