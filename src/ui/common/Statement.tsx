import type { JSX } from 'react';
import type { Condition } from '../../numerics/problem';
import { numberTex } from '../../scene/equation';
import type { Reading } from '../../scene/read';
import { useApp } from '../../store/state';
import { Formula } from './Tex';

const num = (value: number): string => numberTex(value, 5);

export const equationTex = ({ names, equation }: Reading): string | undefined =>
  equation && `${names.tex.u}'' = ${equation.tex.f ?? '\\text{(too long to typeset)}'}`;

/** α u(at) + β u'(at), without the parts that go without saying. */
export function conditionSideTex({ alpha, beta }: Condition, name: string, at: string): string {
  const part = (factor: number, text: string): string =>
    factor === 0
      ? ''
      : `${factor < 0 ? '-' : '+'}${Math.abs(factor) === 1 ? '' : `${numberTex(Math.abs(factor), 7)}\\,`}${text}`;
  return (part(alpha, `${name}(${at})`) + part(beta, `${name}'(${at})`)).replace(/^\+/, '');
}

function statementTex(reading: Reading): string {
  const { source, names, parameters, roots } = reading;
  if (roots) return roots.tex ? `F(x) = ${roots.tex}` : '';
  if (!source) return '';
  const condition = (side: Condition, at: number): string =>
    `${conditionSideTex(side, names.tex.u, num(at))} = ${num(side.gamma)}`;
  const givens = [
    condition(source.left, source.a),
    condition(source.right, source.b),
    ...parameters.map(({ tex, value }) => `${tex} = ${num(value)}`),
  ];
  return [equationTex(reading), ...givens.map((given) => `{${given}}`)].join(',\\quad\\allowbreak ');
}

/** The whole problem in one line, for where its fields are out of sight. */
export const Statement = (): JSX.Element => (
  <Formula className="statement">{useApp((state) => statementTex(state.reading))}</Formula>
);
