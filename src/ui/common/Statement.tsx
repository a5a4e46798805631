import type { JSX } from 'react';
import { endsOf, type End } from '../../scene/ends';
import { numberTex } from '../../scene/equation';
import type { Reading } from '../../scene/read';
import { useApp } from '../../store/state';
import { Formula } from './Tex';

const num = (value: number): string => numberTex(value, 5);

export const equationTex = ({ names, equation }: Reading): string | undefined =>
  equation && `${names.tex.u}'' = ${equation.tex.f ?? '\\text{(too long to typeset)}'}`;

function statementTex(reading: Reading): string {
  const { source, names, parameters, roots } = reading;
  if (roots) return roots.tex ? `F(x) = ${roots.tex}` : '';
  if (!source) return '';
  const condition = ({ sideTex, x, target }: End): string => `${sideTex(names.tex.u, num(x))} = ${num(target)}`;
  const givens = [
    ...Object.values(endsOf(source)).map(condition),
    ...parameters.map(({ tex, value }) => `${tex} = ${num(value)}`),
  ];
  return [equationTex(reading), ...givens.map((given) => `{${given}}`)].join(',\\quad\\allowbreak ');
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
