import type { Trend } from '../../findings/run';
import { catalog } from '../../methods/catalog';
import { LEAST_SHARE } from '../../methods/thresholds';
import type { Cause } from '../../methods/types';
import { MOST_STEPS } from '../../numerics/dormandPrince';
import { last } from '../../numerics/vectors';
import { optionTitles } from '../../scene/methods';
import { counted, short } from '../common/format';
import { makingOf } from './makings';
import { apart, capital, type AnyRun } from './sentences';

// The sentences on how a run ended that are true of any kind of problem.

export const lastIndex = ({ history }: AnyRun): number => history.iterates.length - 1;

const measureName = ({ job: { settings } }: AnyRun): string => makingOf(settings).measure(settings.start?.length ?? 1);

/** What the run was computing when it ended. */
export const curveName = (result: AnyRun): string => makingOf(result.job.settings).piece(lastIndex(result));

/** The last miss or step, and the tolerance. */
const againstTolerance = ({ history, job }: AnyRun): [string, string] => {
  const [distance, tol] = apart(last(history.distances), job.settings.tol);
  return [distance, Number(tol.replace('−', '-')) === job.settings.tol ? tol : short(job.settings.tol, 15)];
};

function trendWords(trend: Trend, result: AnyRun): string {
  if (trend.kind === 'cannot-tell') return '';
  if (trend.kind === 'no-closer') return `The last ${trend.steps} steps came no closer than those before.`;
  // Near 1, it is the distance from 1 that needs two digits.
  const digits = Math.min(15, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(trend.factor - 1)))));
  const pace = `Each step multiplies the ${measureName(result)} by ${short(trend.factor, digits)}`;
  return trend.kind === 'growing' ? `${pace}.` : `${pace}; at that rate it needs about ${short(trend.needed, 2)} more.`;
}

export function whyLimit(result: AnyRun): string {
  const k = lastIndex(result);
  if (k === 0 && catalog[result.job.settings.method].makes === 'curves')
    return 'No step was allowed, so there is only the guess.';
  const state = `After ${counted(k, 'step')} the ${measureName(result)} is still ${againstTolerance(result)[0]}.`;
  return `${state} ${trendWords(result.finding.trend, result)}`.trim();
}

/** The words on an ending, and then how long damping has been of no help. At round-off, that would say nothing. */
export function withUnhelped(words: string, { history, finding: { unhelped, atRoundOff } }: AnyRun): string {
  if (unhelped === 0 || atRoundOff || history.ending.outcome === 'converged') return words;
  const steps = unhelped === 1 ? 'step' : `${unhelped} steps`;
  return `${words} In the last ${steps}, no share down to 1/${1 / LEAST_SHARE} lowered the residual.`;
}

export function whyStalled(result: AnyRun): string {
  const [distance, tol] = againstTolerance(result);
  return result.finding.atRoundOff
    ? `Round-off keeps the ${measureName(result)} near ${distance}, above the tolerance ${tol}.`
    : `The iterates have all but stopped moving, while the ${measureName(result)} is still ${distance}.`;
}

export function whyConverged(result: AnyRun): string {
  const [distance, tol] = againstTolerance(result);
  return `The ${measureName(result)} is ${distance}, within the tolerance ${tol}.`;
}

export function whyGrowing(result: AnyRun, why: 'overflow' | 'growing'): string {
  const { history, finding } = result;
  const k = lastIndex(result);
  if (why === 'overflow') return `After ${counted(k, 'step')} the numbers are too large to compute with.`;
  if (finding.trend.kind === 'growing') return trendWords(finding.trend, result);
  return `The steps keep growing: after ${k} of them the ${measureName(result)} is ${short(last(history.distances), 2)}.`;
}

export function instabilityWords(stableH: number, h: number, { job }: AnyRun): string {
  const [used, needed] = apart(h, stableH);
  return `${optionTitles[job.settings.integrator]} is unstable at h = ${used}: here it needs h under about ${needed}.`;
}

/** Of numbers that were lost although nothing is known to be infinite. `subject` is what was being computed. */
export function whyLost(
  result: AnyRun,
  cause: Exclude<Cause, { sign: number }>,
  { subject, where, h }: { subject: string; where: string; h: number },
): string {
  const integrator = optionTitles[result.job.settings.integrator];
  switch (cause.kind) {
    case 'unstable':
      return `${instabilityWords(cause.stableH, h, result)} So ${subject} overflows ${where}.`;
    case 'strayed':
      return `With h = ${short(h)}, ${integrator} strays from the true trajectory and overflows ${where}, where the true one is finite.`;
    case 'overflow':
      return `${capital(subject)} grows past the largest number that a computer holds ${where}.`;
    case 'vanishing-steps':
      return `The steps of ${integrator} shrink to round-off ${where}, so ${subject} cannot go on.`;
    case 'cannot-tell':
      return `As computed, ${subject} overflows ${where}.`;
  }
}

export function whyOutOfSteps(result: AnyRun, place: string): string {
  const { method, integrator } = result.job.settings;
  const subject = catalog[method].superposes ? `linear problem ${lastIndex(result)}` : curveName(result);
  return `${optionTitles[integrator]} may try ${MOST_STEPS} steps, and on ${subject} they run out near ${place}. Steps get this short where an equation is stiff, or its solution changes very fast.`;
}

export const whyOneSign = ([one, other]: number[]): string =>
  `The two misses, ${short(one)} and ${short(other)}, have one sign, and bisection needs one of each.`;

export const LEVEL_SECANT = 'the last two trajectories have the same miss, so the secant is level';
