import type { Choice } from '../../scene/keys';
import { answerOf } from '../../store/answering';
import { errorsOf } from '../../store/findings';
import { isAsking, isShown } from '../../store/panels';
import { runOf, searchOf, systemSearchOf, type AppState } from '../../store/state';
import type { Frame } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { framed } from '../plot/viewport';
import { captionOf } from './caption';
import { errorPlot } from './errorPlot';
import { frameOf, heightOf, withRoom } from './frame';
import { pictureOf, type Subject } from './picture';
import { phasePlane, slopePlot } from './slopePlots';

export interface Framed extends Subject {
  /** Of the plot of u, before any zoom. */
  frame: Frame;
  /** The same around the curves alone. */
  bare: Frame;
  /** Whether framing the run alone makes a difference. */
  zoomable: boolean;
}

export function whyNoErrors(state: AppState): string {
  if (!isShown(state, 'solution')) return 'The solution is hidden, and so is the error';
  if (runOf(state)?.history.iterates.length === 0) return 'There is no iterate to measure';
  const search = searchOf(state) ?? systemSearchOf(state);
  return search?.done ? 'There is no one solution to measure from' : 'Looking for the solution…';
}

/** What the figure shows in a state of the app. */
export function subjectOf(state: AppState): Framed | undefined {
  const { result, player } = state;
  if (!result) return undefined;
  const solutions = searchOf(state)?.solutions ?? [];
  const shown = isShown(state, 'solution');
  const errors = errorsOf(state);
  const nearest = errors?.nearest ?? solutions[0];
  const close = frameOf(result, nearest, []);
  const wide = isAsking(state) || solutions.length < 2 ? close : frameOf(result, nearest, solutions);
  const zoomable = shown && heightOf(wide) > 1.5 * heightOf(close);
  const bare = zoomable && state.zoomed ? close : wide;
  return {
    result,
    solutions: shown ? solutions : [],
    errors: shown ? errors : undefined,
    whyNoErrors: whyNoErrors(state),
    asking: isAsking(state),
    approached: errors?.approaches ? errors.nearest : undefined,
    answer: answerOf(state),
    position: player,
    preview: player.preview,
    frame: withRoom(bare, [result]),
    bare,
    zoomable,
  };
}

/** `words` are those that the plot itself holds, for who cannot see it. */
export const plots: Record<Choice<'plot'>, (subject: Subject, frame: Frame) => Drawing & { words?: string }> = {
  solution: (subject, frame) => ({ frame, draw: (scale) => pictureOf(subject, scale) }),
  slope: slopePlot,
  error: errorPlot,
  'phase-plane': phasePlane,
};

/** The figure as it is zoomed, and its caption, for any state: with another result or place of the player, too. */
export function figureOf(state: AppState): (Drawing & { caption: string }) | undefined {
  const subject = subjectOf(state);
  if (!subject) return undefined;
  const { frame, draw } = plots[state.reading.plot](subject, subject.frame);
  const caption = captionOf(subject.result, subject.position, subject.asking);
  return { frame: framed(frame, state.reading.window), draw, caption };
}
