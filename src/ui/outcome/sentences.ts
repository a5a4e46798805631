import type { Ending, History, OutcomeName } from '../../methods/types';
import { last } from '../../numerics/vectors';
import { uses } from '../../scene/methods';
import type { Result } from '../../store/state';
import { counted, short } from '../common/format';
import { freeName } from '../figure/caption';

export const outcomeTitles: Record<OutcomeName, string> = {
  converged: 'Converged',
  'iteration-limit': 'Iteration limit reached',
  stalled: 'Stalled',
  diverged: 'Diverged',
  'blew-up': 'Blew up',
  undefined: 'Undefined',
  singular: 'Singular',
  'not-applicable': 'Not applicable',
};

const distances = ({ iterates }: History): number[] => iterates.map(({ miss, step }) => Math.abs(miss ?? step ?? NaN));

/** By how much each of the last steps multiplied the miss or the step, if they agree on it. */
function steadyFactor(history: History): number | undefined {
  const recent = distances(history).filter(Number.isFinite).slice(-3);
  const factors = recent.slice(1).map((distance, i) => distance / recent[i]);
  return factors.length > 1 && factors.every((factor) => Math.abs(factor / last(factors) - 1) < 0.1)
    ? last(factors)
    : undefined;
}

/** Where in the interval, to two digits of its length. */
function place({ job: { problem }, reading }: Result, x: number): string {
  const unit = 10 ** Math.floor(Math.log10((problem.b - problem.a) / 50));
  return `${reading.names.x} = ${short(x === problem.a || x === problem.b ? x : Math.round(x / unit) * unit, 6)}`;
}

function whyUndefined(
  result: Result,
  { term, x, u, v, singularEnd }: Extract<Ending, { outcome: 'undefined' }>,
  curve: string,
): string {
  const { names } = result.reading;
  if (singularEnd) return `${term} is singular at the end ${place(result, x)}, and this method must evaluate it there.`;
  if (!Number.isFinite(u + v)) return `The guess has no finite value or slope near ${place(result, x)}.`;
  const what = { f: 'f', q: `q = ∂f/∂${names.u}`, p: `p = ∂f/∂${names.u}′` }[term];
  const slope = result.job.problem.mentions.v ? ` and ${names.u}′ = ${short(v)}` : '';
  return `${what} has no real value on ${curve.toLowerCase()} near ${place(result, x)}, where ${names.u} = ${short(u)}${slope}.`;
}

function whySingular(result: Result, what: 'matrix' | 'divisor', k: number): string {
  const { problem, settings } = result.job;
  const symptom = what === 'matrix' ? `The matrix L of step ${k} is singular` : `The divisor l of step ${k} is 0`;
  const picard = uses(settings.method, 'linearization') && settings.linearization === 'picard';
  if (picard && problem.left.alpha === 0 && problem.right.alpha === 0) {
    return `${symptom}: Picard’s rule has q = p = 0, and with only slopes given nothing fixes the level of ${result.reading.names.u}.`;
  }
  if (settings.method === 'secant')
    return `${symptom}: the last two trajectories have the same miss, so the secant is level.`;
  return what === 'matrix'
    ? `${symptom}, so the linear problem has no single solution.`
    : `${symptom}: here the miss does not change with the ${freeName(result)}, so it cannot be corrected.`;
}

function whyNotApplicable({ reading: { names }, history }: Result, why: string): string {
  if (why === 'at-rest') {
    return `Trajectory ${history.iterates.length - 1} has ${names.u}′ = 0 throughout, so it gives no information about q.`;
  }
  if (why === 'one-sign') {
    const [one, other] = history.iterates.map(({ miss = NaN }) => short(miss));
    return `The two misses, ${one} and ${other}, have one sign, so they bracket no root.`;
  }
  return `The derivative-free method needs f = f(${names.u}), but this f depends on ${why === 'mentions-x' ? names.x : `${names.u}′`}.`;
}

/** What happened, where and why: the words that follow the outcome's title. */
export function explanationOf(result: Result): string {
  const { history, job } = result;
  const { ending } = history;
  const { tol, method } = job.settings;
  const k = history.iterates.length - 1;
  const shoots = uses(method, 'slope');
  const [measure, curve] = shoots ? ['miss', `Trajectory ${k}`] : ['step', k === 0 ? 'The guess' : `Curve ${k}`];
  const distance = short(last(distances(history)) ?? NaN, 2);
  const factor = steadyFactor(history);
  const pace =
    factor &&
    `Each step multiplies the ${shoots ? 'miss' : 'step size'} by ${short(factor, Math.abs(factor - 1) < 0.02 ? 5 : 3)}`;
  switch (ending.outcome) {
    case 'converged':
      return `The ${measure} is ${distance}, within the tolerance ${short(tol)}.`;
    case 'iteration-limit': {
      if (k === 0 && !shoots) return 'No step was allowed, so there is only the guess.';
      const needed = factor && factor < 0.999 && Math.ceil(Math.log(tol / last(distances(history))) / Math.log(factor));
      const outlook = needed
        ? `${pace}, so it needs about ${needed} more.`
        : k > 10
          ? 'The iterates are not settling steadily.'
          : '';
      return `After ${counted(k, 'step')} the ${measure} is still ${distance}. ${outlook}`.trim();
    }
    case 'stalled':
      return `Round-off keeps the ${measure} near ${distance}, above the tolerance ${short(tol)}, so more steps cannot help.`;
    case 'diverged':
      if (ending.overflow) return `By step ${k} the numbers have grown too large to compute with.`;
      return factor && factor > 1.001
        ? `${pace}.`
        : `The iterates keep moving away: after ${counted(k, 'step')} the ${measure} is ${distance}.`;
    case 'blew-up': {
      const subject = ending.linear ? `An initial value solution of linear problem ${k}` : curve;
      return `${subject} becomes infinite near ${place(result, ending.x)}, so it has no miss to correct.`;
    }
    case 'undefined':
      return whyUndefined(result, ending, curve);
    case 'singular':
      return whySingular(result, ending.what, k);
    case 'not-applicable':
      return whyNotApplicable(result, ending.why);
  }
}

export function headlineOf({ ending, iterates }: Pick<History, 'ending' | 'iterates'>): string {
  const title = outcomeTitles[ending.outcome];
  return ending.outcome === 'converged' ? `${title} in ${counted(iterates.length - 1, 'step')}.` : `${title}.`;
}
