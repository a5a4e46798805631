import type { Phase } from '../../../methods/catalog';
import type { Curves, SystemIterate } from '../../../methods/general/types';
import { last } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { systemAnswerOf } from '../../../store/general/answering';
import { systemErrorsFor, type SystemErrors } from '../../../store/general/findings';
import { isAsking, isShown } from '../../../store/panels';
import { systemSearchOf, type AppState, type Position } from '../../../store/state';
import { phasesOf, positionIn } from '../../../store/timeline';
import type { Tone } from '../../common/theme';
import { whyNoErrors } from '../../figure/subject';
import { toneOf } from '../../presenters/table';
import { choiceOf, type Choice } from './choice';
import { withOneMode } from './modes';

/** What the figure shows of one run of a general problem. */
export interface Subject {
  result: SystemResult;
  choice: Choice;
  position: Position;
  preview: boolean;
  /** Whether the step to come must be kept back. */
  asking?: boolean;
  solutions: SystemSolution[];
  /** The solution that the run approaches. */
  approached?: SystemSolution;
  /** The solution that the axes hold. It does so while it is hidden too, so that revealing it moves nothing. */
  framed?: SystemSolution;
  /** Missing while the solution is hidden or unknown. */
  errors?: SystemErrors;
  whyNoErrors?: string;
  /** The student's own formulas. */
  answer?: Curves;
  /** Of an eigenproblem: all its modes, for the axes to hold, and whether each curve is drawn at a scale of its own. */
  modes?: SystemSolution[];
  scaled?: boolean;
}

/** `result` is the state's own, or the one beside it. */
export function subjectOf(result: SystemResult, state: AppState): Subject {
  const solutions = systemSearchOf(state)?.solutions;
  const errors = systemErrorsFor(result, solutions);
  const shown = isShown(state, 'solution');
  const subject = {
    result,
    choice: choiceOf(state.reading, result.general.equations),
    position: positionIn(result, state),
    preview: state.player.preview,
    asking: isAsking(state),
    solutions: (shown && solutions) || [],
    approached: errors?.approaches ? errors.nearest : undefined,
    framed: errors?.nearest ?? solutions?.at(0),
    errors: shown ? errors : undefined,
    whyNoErrors: whyNoErrors(state),
    answer: systemAnswerOf(state),
  };
  return result.job.system.modes ? withOneMode(subject, solutions ?? [], curvesOnShow(subject)) : subject;
}

/** One phase of one iteration. */
export interface Moment<I extends SystemIterate = SystemIterate> {
  result: SystemResult;
  k: number;
  phase: Phase;
  iterate: I;
  next?: I;
  tone: Tone;
}

/** Nothing if the method could not start. */
export function momentOf({
  result,
  position,
  asking,
}: Pick<Subject, 'result' | 'position' | 'asking'>): Moment | undefined {
  const { k, phase } = position;
  const { iterates } = result.history;
  const iterate = iterates.at(k);
  const next = asking ? undefined : iterates.at(k + 1);
  return iterate && { result, k, phase: phasesOf(result, k)[phase], iterate, next, tone: toneOf(result.job.settings) };
}

/** The curves that are drawn strongly once a phase is over. */
export const strongIn = ({ phase, iterate, next }: Moment): Curves => (phase === 'move' && next) || iterate;

export function curvesOnShow(subject: Subject): Curves | undefined {
  const moment = momentOf(subject);
  return moment && strongIn(moment);
}

/** The interval on which the conditions are marked. With an unknown end it is that of the strong curve. */
export function intervalOnShow(subject: Subject): Curves['interval'] {
  const moment = momentOf(subject);
  if (moment) return strongIn(moment).interval;
  const { a, b, ends } = subject.result.job.system;
  const solved = subject.solutions.at(0)?.x ?? [NaN];
  return ends ? [solved[0], last(solved)] : [a, b];
}
