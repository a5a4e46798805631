import { shareOf } from '../../../methods/iterates';
import { meantPoint, uniformMesh } from '../../../numerics/mesh';
import { numberTex } from '../../../scene/equation';
import { checkedLine, plus } from '../../presenters/arithmetic';
import { pointDigits } from '../../presenters/mesh';
import { timesShare } from '../../presenters/share';
import { listed, r } from '../../presenters/tex';
import { stepNumbers } from './lists';
import { boxRows, freePartTex, jacobianTex, ruleNote } from './scheme';
import { shareSign, signsTex } from './signs';
import type { Curve, SystemLine, SystemStep } from './types';

// The lines of the methods that start from a guess.

type Step = SystemStep<Curve>;

/** The entry of z, and the mesh point, that move most. */
function largestMove(from: Curve, to: Curve): { entry: number; i: number } {
  const largest = { entry: 0, i: 0, size: 0 };
  from.values.forEach((before, entry) => {
    const after = to.values[entry];
    for (let i = 0; i < before.length; i++) {
      const size = Math.abs(after[i] - before[i]);
      if (size > largest.size) Object.assign(largest, { entry, i, size });
    }
  });
  return largest;
}

/** The move where it is largest, and that of each constant. */
function moveTex({ result, iterate }: Step, next: Curve): string {
  const { entries, variable } = result.general.equations;
  const moved = (entry: number, from: number, to: number): string =>
    checkedLine(entries[entry].tex, plus(from, timesShare(iterate, (to - from) / shareOf(iterate))), to, from);
  const { entry, i } = largestMove(iterate, next);
  const { x } = uniformMesh(...next.interval, next.values[0].length);
  const place = r`\text{at } {${variable.tex} = ${numberTex(meantPoint(x, i), pointDigits(x, i))}}\!:\; `;
  return [
    place + moved(entry, iterate.values[entry][i], next.values[entry][i]),
    ...iterate.constants.map((value, j) => moved(iterate.values.length + j, value, next.constants[j])),
  ].join(r`\newline `);
}

export function relaxationLines(step: Step): SystemLine<'correction' | 'move'>[] {
  const { result, k, next } = step;
  const { z, F, G, L, y, h, g } = signsTex(result);
  const x = `{${result.general.equations.variable.tex}}`;
  const box = r`${G}_i = ${z}_{i+1} - ${z}_i - ${h}\,${F}\big(${x}_i + \tfrac ${h}2, \tfrac{${z}_i + ${z}_{i+1}}2\big)`;
  return [
    {
      phase: 'correction',
      general: listed(r`${L}\,\boldsymbol ${y} = -\mathbf ${G}`, box),
      details: [r`${G}_N = ${g}`, ...boxRows(result)],
      pattern: true,
      note: ruleNote(result, k),
    },
    {
      phase: 'move',
      general: `${z}^{k+1}_i = ${z}^k_i + ${shareSign(result)}${y}_i`,
      numbers: next && moveTex(step, next),
    },
  ];
}

/** c = −J⁻¹E is a step from 0. */
function weightLine({ result, k, next }: Step): SystemLine<'move'> {
  const { c, J, E, w } = signsTex(result);
  const general = listed(`${c}_k = -${J}_k^{-1}${E}_k`, r`${E}_k \text{ holds the misses of } ${w}`);
  const line = { phase: 'move' as const, general, details: [listed(...jacobianTex(result)), freePartTex(result)] };
  if (!next?.parts || next.parts.weights.length === 0) return line;
  const { J: matrix, misses, weights } = next.parts;
  return { ...line, ...stepNumbers(`${c}_{${k}}`, `${J}_{${k}}`, { J: matrix, E: misses, next: weights }) };
}

export function linearShootingLines(step: Step): SystemLine<'correction' | 'move'>[] {
  const { result, k, next } = step;
  const { z, F, A, Z, w, c } = signsTex(result);
  return [
    {
      phase: 'correction',
      general: listed(r`${w}' = ${F}(${z}_k) + ${A}\,(${w} - ${z}_k)`, `${Z}' = ${A}${Z}`),
      details: [
        listed(r`${w} \text{ starts from the free values of } ${z}_k`, r`${Z} \text{ has a column for each}`),
        r`\text{The conditions are linearized about } ${z}_k`,
      ],
      note: ruleNote(result, k),
    },
    weightLine(step),
    { phase: 'move', general: `${z}_{k+1} = ${w} + ${Z}${c}_k`, numbers: next && moveTex(step, next) },
  ];
}
