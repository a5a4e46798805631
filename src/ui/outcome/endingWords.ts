import { boundaryOf, uses } from '../../methods/catalog';
import { shotsOf } from '../../methods/iterates';
import type { Ending } from '../../methods/types';
import { boundaryWords } from '../../scene/methods';
import type { Result } from '../../solve/result';
import { sliceOf } from '../../solve/slice';
import { short } from '../common/format';
import {
  curveName,
  lastIndex,
  LEVEL_SECANT,
  whyConverged,
  whyGrowing,
  whyLimit,
  whyLost,
  whyOneSign,
  whyOutOfSteps,
  whyStalled,
} from './runWords';
import { capital, place } from './sentences';

type Of<Name extends Ending['outcome']> = Extract<Ending, { outcome: Name }>;

export const stepOf = ({ history: { x } }: Result): number => x[1] - x[0];

function whyRanAway(result: Result): string {
  const slopes = shotsOf(result.history.iterates).slice(-3);
  const list = slopes.map(({ slope }) => short(slope)).join(', ');
  return `The ${sliceOf(result).free.name}s run away (…, ${list}), until trajectory ${lastIndex(result)} cannot be computed.`;
}

function whyBlewUp(result: Result, { of, x, cause }: Of<'blew-up'>): string {
  const k = lastIndex(result);
  const name = curveName(result);
  const where = `near ${place(result, x)}`;
  const subject = {
    trajectory: name,
    z: uses(result.job.settings.method, 'slope')
      ? `the helper z of ${name}, which gives the divisor l,`
      : `the matrix Z of ${name}`,
    linear: `an initial value solution of linear problem ${k}`,
  }[of];
  const lack = `it has no ${uses(result.job.settings.method, 'slope') ? 'miss to correct' : 'end to join up'}`;
  switch (cause.kind) {
    case 'infinite':
      return `${capital(name)} becomes infinite ${where}, so ${lack}.`;
    case 'steep':
      return `${capital(name)} turns vertical ${where} and cannot go on, so ${lack}.`;
    default:
      return whyLost(result, cause, { subject, where, h: stepOf(result) });
  }
}

function whyUndefined(result: Result, { term, x, u, v, singularEnd, huge }: Of<'undefined'>): string {
  const { names } = result.reading;
  const what = { f: 'f', q: `q = ∂f/∂${names.u}`, p: `p = ∂f/∂${names.u}′` }[term];
  const needing = boundaryOf(result.job.settings) === 'ghost' ? `the ${boundaryWords.ghost}` : 'this method';
  if (singularEnd) return `${what} is singular at the end ${place(result, x)}, and ${needing} must evaluate it there.`;
  if (!Number.isFinite(u + v)) return `The guess has no finite value or slope near ${place(result, x)}.`;
  const slope = result.job.problem.mentions.v ? ` and ${names.u}′ = ${short(v)}` : '';
  const trouble = huge ? 'is infinite, or too large to compute with,' : 'has no finite real value';
  return `${what} ${trouble} on ${curveName(result)} near ${place(result, x)}, where ${names.u} = ${short(u)}${slope}.`;
}

function whySingular(result: Result, { what }: Of<'singular'>): string {
  const k = lastIndex(result);
  const symptom = what === 'matrix' ? `The matrix L of step ${k} is singular` : `The divisor l of step ${k} is 0`;
  if (result.finding.levelFree) {
    return `${symptom}: Picard’s rule has q = p = 0, and with only slopes given nothing fixes the level of ${result.reading.names.u}.`;
  }
  if (what === 'equal-misses') return `${symptom}: ${LEVEL_SECANT}.`;
  return `${symptom}, to within round-off, so there is no next step.`;
}

function whyNotApplicable(result: Result, ending: Of<'not-applicable'>): string {
  const { reading, history } = result;
  const { names } = reading;
  const { why } = ending;
  if (why === 'too-many-steps') return whyOutOfSteps(result, place(result, ending.x));
  if (why === 'at-rest') {
    return `Trajectory ${history.iterates.length - 1} has ${names.u}′ = 0, or nearly, at every inner point, so it gives no information about q.`;
  }
  if (why === 'one-sign') return whyOneSign(shotsOf(history.iterates).map(({ miss }) => miss));
  return `The derivative-free method needs f = f(${names.u}), but this f contains ${why === 'mentions-x' ? names.x : `${names.u}′`}.`;
}

/** What happened, where and why: the words that follow the outcome's title. */
export function endingWords(result: Result): string {
  const { ending } = result.history;
  switch (ending.outcome) {
    case 'converged':
      return whyConverged(result);
    case 'iteration-limit':
      return whyLimit(result);
    case 'stalled':
      return whyStalled(result);
    case 'diverged':
      return ending.why === 'ran-away' ? whyRanAway(result) : whyGrowing(result, ending.why);
    case 'blew-up':
      return whyBlewUp(result, ending);
    case 'undefined':
      return whyUndefined(result, ending);
    case 'singular':
      return whySingular(result, ending);
    case 'not-applicable':
      return whyNotApplicable(result, ending);
  }
}
