import { catalog, uses } from '../../../methods/catalog';
import type { SystemEnding } from '../../../methods/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import * as shared from '../../outcome/runWords';
import { capital, placeIn } from '../../outcome/sentences';

type Of<Name extends SystemEnding['outcome']> = Extract<SystemEnding, { outcome: Name }>;

/** The last iterate's. Without one, an unknown end is nowhere. */
const intervalOf = ({ history, job: { system } }: SystemResult): number[] | undefined =>
  history.iterates.at(-1)?.interval ?? (system.ends ? undefined : [system.a, system.b]);

export function stepOf(result: SystemResult): number {
  const [start, end] = intervalOf(result) ?? [];
  return (end - start) / (result.job.settings.N - 1);
}

function place(result: SystemResult, x: number): string {
  const interval = intervalOf(result);
  const name = result.general.equations.variable.text;
  return interval ? placeIn(interval[0], interval[1], name, x) : `${name} = ${short(x)}`;
}

function whyConverged(result: SystemResult): string {
  const { method, start } = result.job.settings;
  return uses(method, 'slope') && start.length === 0
    ? 'The conditions give every value at the start, so there is nothing to aim.'
    : shared.whyConverged(result);
}

function whyDiverged(result: SystemResult, { why }: Of<'diverged'>): string {
  switch (why) {
    case 'ran-away':
      return `The start runs away and the misses grow, until the numbers overflow on trajectory ${shared.lastIndex(result)}.`;
    case 'empty-interval':
      return `${result.history.iterates.length > 0 ? 'The next step' : 'The start'} does not put the interval’s end beyond its beginning.`;
    default:
      return shared.whyGrowing(result, why);
  }
}

function whyBlewUp(result: SystemResult, ending: Of<'blew-up'>): string {
  const { cause, x } = result.finding.blowUp ?? { cause: { kind: 'cannot-tell' }, x: ending.x };
  const k = shared.lastIndex(result);
  const name = shared.curveName(result);
  const where = `near ${place(result, x)}`;
  const subject = {
    trajectory: name,
    z: `the matrix Z of ${name}`,
    linear: `an initial value solution of linear problem ${k}`,
  }[ending.of];
  return cause.kind === 'infinite'
    ? `${capital(name)}, or one of its derivatives, becomes infinite ${where}, so it does not reach its far end.`
    : shared.whyLost(result, cause, { subject, where, h: stepOf(result) });
}

function whyUndefined(result: SystemResult, { of, x, singularEnd }: Of<'undefined'>): string {
  const curve = shared.curveName(result);
  if (of === 'conditions') return `A condition, or its derivative, has no finite real value on ${curve}.`;
  if (of === 'guess') return `The guess, or one of its derivatives, has no finite value near ${place(result, x)}.`;
  const equation = result.job.system.orders.length > 1 ? 'an equation' : 'the equation';
  const what = capital(of === 'equations' ? equation : `a partial derivative of ${equation}`);
  return singularEnd
    ? `${what} is singular at the end ${place(result, x)}, and this method must evaluate it there.`
    : `${what} has no finite real value on ${curve} near ${place(result, x)}.`;
}

function whySingular(result: SystemResult, { what }: Of<'singular'>): string {
  const { method, linearization } = result.job.settings;
  const k = shared.lastIndex(result);
  if (what === 'equal-misses') return `J of step ${k} is 0: ${shared.LEVEL_SECANT}.`;
  const symptom = `The matrix ${catalog[method].assembles ? 'L' : 'J'} of step ${k} is singular`;
  const picard = 'Picard’s rule leaves out the derivatives of the equations’ right-hand sides';
  if (what === 'picard-constant')
    return `${symptom}: an unknown constant appears only in the equations. ${picard}, so nothing fixes the constant.`;
  return linearization === 'picard'
    ? `${symptom}: ${picard}, and without them the conditions do not fix the step.`
    : `${symptom}, to within round-off, so there is no next step.`;
}

function whyNotApplicable(result: SystemResult, ending: Of<'not-applicable'>): string {
  const { iterates } = result.history;
  switch (ending.why) {
    case 'too-many-steps':
      return shared.whyOutOfSteps(result, place(result, ending.x));
    case 'one-sign':
      return shared.whyOneSign(iterates.flatMap((iterate) => ('misses' in iterate ? iterate.misses : [])));
    case 'scalar-only':
      return 'This method takes only one second-order equation on a finite interval, with one linear condition at each end.';
    case 'several-free':
      return `This method needs exactly one free value, and this problem has ${result.job.settings.start.length || 'none'}.`;
  }
}

/** What happened, where and why: the words that follow the outcome's title. */
export function systemEndingWords(result: SystemResult): string {
  const { ending } = result.history;
  switch (ending.outcome) {
    case 'converged':
      return whyConverged(result);
    case 'iteration-limit':
      return shared.whyLimit(result);
    case 'stalled':
      return shared.whyStalled(result);
    case 'diverged':
      return whyDiverged(result, ending);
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
