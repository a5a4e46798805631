import { answerOf } from '../../store/answering';
import { errorsOf } from '../../store/findings';
import { isAsking, isShown } from '../../store/panels';
import { searchOf, type AppState } from '../../store/state';
import type { Frame } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { captionOf } from './caption';
import { frameOf } from './frame';
import { pictureOf, type Subject } from './picture';

export interface Framed extends Subject {
  frame: Frame;
  /** Whether framing the run alone makes a difference. */
  zoomable: boolean;
}

const height = ({ y: { range } }: Frame): number => range[1] - range[0];

/** What the figure shows in a state of the app. */
export function subjectOf(state: AppState): Framed | undefined {
  const { result, player } = state;
  if (!result) return undefined;
  const solutions = searchOf(state)?.solutions ?? [];
  const errors = errorsOf(state);
  const nearest = errors?.nearest ?? solutions[0];
  const close = frameOf(result, nearest, []);
  const wide = isAsking(state) || solutions.length < 2 ? close : frameOf(result, nearest, solutions);
  const zoomable = isShown(state, 'solution') && height(wide) > 1.5 * height(close);
  return {
    result,
    solutions: isShown(state, 'solution') ? solutions : [],
    asking: isAsking(state),
    approached: errors?.approaches ? errors.nearest : undefined,
    answer: answerOf(state),
    position: player,
    preview: player.preview,
    frame: zoomable && state.zoomed ? close : wide,
    zoomable,
  };
}

/** The figure and its caption, for any state: with another result or another place of the player, too. */
export function figureOf(state: AppState): (Drawing & { caption: string }) | undefined {
  const subject = subjectOf(state);
  if (!subject) return undefined;
  const { frame, result, position, asking } = subject;
  return { frame, draw: (scale) => pictureOf(subject, scale), caption: captionOf(result, position, asking) };
}
