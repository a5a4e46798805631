import { errorsOf } from '../../store/errors';
import { searchOf, type State } from '../../store/state';
import type { Frame } from '../plot/marks';
import { frameOf } from './frame';
import type { Subject } from './picture';

/** What the figure shows in a state of the app. */
export function subjectOf(state: State): (Subject & { frame: Frame }) | undefined {
  const { result, player } = state;
  if (!result) return undefined;
  const solutions = searchOf(state)?.solutions ?? [];
  const errors = errorsOf(state);
  return {
    result,
    solutions,
    approached: errors?.approaches ? errors.nearest : undefined,
    position: player,
    preview: player.preview,
    frame: frameOf(result, errors?.nearest ?? solutions[0], solutions),
  };
}
