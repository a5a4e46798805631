import type { Iterate } from '../../methods/types';
import { last } from '../../numerics/vectors';
import { numberTex } from '../../scene/equation';
import type { Phase } from '../../scene/methods';
import type { Result } from '../../store/state';
import { conditionSideTex } from '../common/Statement';
import { systemTex } from './system';

/** A formula, the same formula with this step's numbers, and the phase that it belongs to. */
export interface StepLine {
  phase: Phase;
  general: string;
  numbers?: string;
}

const r = String.raw;

/** Enough digits to check the line on a calculator. */
const num = (value = NaN): string => numberTex(value, 7);
const term = (value = NaN): string => (value < 0 ? `(${num(value)})` : num(value));

/** A small difference of two large numbers needs more of their digits. */
const digitsToShow = (difference: number, size: number): number =>
  Math.min(16, 7 + Math.max(0, Math.floor(Math.log10(Math.abs(size / difference)) || 0)));

/** The paper's letter for a helper function, or a stand-in if the user's unknown or variable has taken it. */
export const helper = ({ reading: { names } }: Result, letter: string): string =>
  names.u === letter || names.x === letter ? (letter === 'y' ? r`{\delta}` : r`{\tilde ${letter}}`) : letter;

/** The right condition applied to a function, such as `u(b)` or `2z(b) + z'(b)`. */
const atRightEnd = ({ job }: Result, name: string): string => conditionSideTex(job.problem.right, name, 'b');

function missLine(result: Result, k: number, { u, miss = NaN }: Iterate, phase: Phase): StepLine {
  const { alpha, beta, gamma } = result.job.problem.right;
  const name = result.reading.names.tex.u;
  const plain = beta === 0 && alpha === 1;
  const reached = plain ? last(u) : miss + gamma;
  return {
    phase,
    general: `E_k = ${atRightEnd(result, `${name}_k`)} - ${plain ? `{${name}}_b` : r`\gamma`}`,
    numbers: Number.isNaN(miss)
      ? undefined
      : `E_{${k}} = ${numberTex(reached, digitsToShow(miss, reached))} - ${term(gamma)} = ${num(miss)}`,
  };
}

function divisorTex(result: Result): string {
  const { settings, problem } = result.job;
  const z = helper(result, 'z');
  if (settings.method === 'secant') return r`\frac{E_k - E_{k-1}}{s_k - s_{k-1}}`;
  if (settings.linearization === 'picard') {
    return problem.left.beta === 0 && problem.right.beta === 0 && problem.right.alpha === 1
      ? 'b - a'
      : atRightEnd(result, z);
  }
  return atRightEnd(result, settings.linearization === 'newton' ? `${z}_k` : `${z}_0`);
}

function slopeLine(result: Result, k: number, { slope, miss, l, bracket }: Iterate, next?: Iterate): StepLine {
  const { method } = result.job.settings;
  const outcome = (sum: string): string | undefined => next && `s_{${k + 1}} = ${sum} = ${num(next.slope)}`;
  if (k === 0 && (method === 'secant' || method === 'bisection')) {
    return { phase: 'turn', general: r`s_1 \text{ is the second start}`, numbers: next && `s_1 = ${num(next.slope)}` };
  }
  if (method === 'bisection') {
    const general = r`s_{k+1} = \frac{s_- + s_+}{2}, \quad E(s_-) < 0 < E(s_+)`;
    return { phase: 'turn', general, numbers: outcome(r`\frac{${num(bracket?.[0])} + ${term(bracket?.[1])}}{2}`) };
  }
  return {
    phase: 'turn',
    general: r`s_{k+1} = s_k - \frac{E_k}{l_k}, \quad {l_k = ${divisorTex(result)}}`,
    numbers: outcome(r`${num(slope)} - \frac{${num(miss)}}{${num(l)}}`),
  };
}

function projectionLines(result: Result, k: number, iterate: Iterate, next?: Iterate): StepLine[] {
  const { settings, problem } = result.job;
  const h = num((problem.b - problem.a) / (settings.N - 1));
  const y = helper(result, 'y');
  const [y1, y2, y3] = iterate.correction ?? [];
  const [change, sum] =
    problem.left.beta !== 0
      ? [`${y}_1`, term(y1)]
      : settings.integrator === 'rk4'
        ? [r`\frac{-3${y}_1 + 4${y}_2 - ${y}_3}{2h}`, r`\frac{4 \cdot ${term(y2)} - ${term(y3)}}{2 \cdot ${h}}`]
        : [r`\frac{${y}_2 - ${y}_1}{h}`, r`\frac{${num(y2)} - ${term(y1)}}{${h}}`];
  const diagonal = settings.method === 'derivative-free' ? r`, \quad {L_{ii} = -\frac{v_{i-1} + v_{i+1}}{v_i}}` : '';
  return [
    {
      phase: 'project',
      general: r`L\,\boldsymbol ${y} = -(0, \dots, 0, E_k)^{\mathsf T}${diagonal}`,
      numbers:
        iterate.system && iterate.projection && systemTex(result, y, iterate.system, iterate.u, iterate.projection),
    },
    {
      phase: 'turn',
      general: `s_{k+1} = s_k + ${change}`,
      numbers: next && `s_{${k + 1}} = ${num(iterate.slope)} + ${sum} = ${num(next.slope)}`,
    },
  ];
}

/** The mesh point at which the curve moves most. */
function largestMove(from: Float64Array, to: Float64Array): number {
  let at = 0;
  for (let i = 1; i < from.length; i++) if (Math.abs(to[i] - from[i]) > Math.abs(to[at] - from[at])) at = i;
  return at;
}

function relaxationLines(result: Result, k: number, iterate: Iterate, next?: Iterate): StepLine[] {
  const {
    reading: { names },
    history,
  } = result;
  const [u, y] = [`{${names.tex.u}}`, helper(result, 'y')];
  const i = next ? largestMove(iterate.u, next.u) : 0;
  const where = r`\text{at } {${names.tex.x} = ${num(history.x[i])}}\!:\;`;
  return [
    {
      phase: 'correction',
      general: r`{L\,\boldsymbol ${y} = -\mathbf G}, \quad {G_i = ${u}_{i-1} - 2${u}_i + ${u}_{i+1} - h^2 f_i}`,
      numbers: iterate.system && systemTex(result, y, iterate.system, iterate.u, next?.u),
    },
    {
      phase: 'move',
      general: `${u}^{k+1}_i = ${u}^k_i + ${y}_i`,
      numbers:
        next &&
        `${where} ${u}^{${k + 1}}_{${i + 1}} = ${num(iterate.u[i])} + ${term(next.u[i] - iterate.u[i])} = ${num(next.u[i])}`,
    },
  ];
}

function linearShootingLines(result: Result, k: number, { superposition: parts }: Iterate): StepLine[] {
  const [u, w, z] = [`{${result.reading.names.tex.u}}`, helper(result, 'w'), helper(result, 'z')];
  const { gamma, alpha, beta } = result.job.problem.right;
  const shortfall = alpha === 1 && beta === 0 ? `${u}_b - ${w}(b)` : r`\gamma - (${atRightEnd(result, w)})`;
  return [
    { phase: 'correction', general: r`${w}'' = f_k + q\,(${w} - ${u}_k) + p\,(${w}' - ${u}_k')` },
    { phase: 'correction', general: r`${z}'' = q\,${z} + p\,${z}'` },
    {
      phase: 'move',
      general: r`${u}_{k+1} = ${w} + c_k ${z}, \quad {c_k = \frac{${shortfall}}{${atRightEnd(result, z)}}}`,
      numbers:
        parts &&
        r`c_{${k}} = \frac{${num(gamma)} - ${term(parts.miss + gamma)}}{${num(parts.l)}} = ${num(parts.weight)}`,
    },
  ];
}

/** The formulas of iteration k. */
export function stepLines(result: Result, k: number): StepLine[] {
  const { method } = result.job.settings;
  const [iterate, next] = [result.history.iterates.at(k), result.history.iterates.at(k + 1)];
  if (!iterate) return [];
  if (method === 'relaxation' || method === 'linear-shooting') {
    return (method === 'relaxation' ? relaxationLines : linearShootingLines)(result, k, iterate, next);
  }
  if (method === 'projection' || method === 'derivative-free') {
    return [missLine(result, k, iterate, 'project'), ...projectionLines(result, k, iterate, next)];
  }
  return [missLine(result, k, iterate, 'miss'), slopeLine(result, k, iterate, next)];
}
