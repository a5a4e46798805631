import { offsetsOf, totalOrder } from '../../../numerics/general/system';
import { isMovable } from '../../../scene/panels';
import type { SystemResult } from '../../../solve/general/result';
import { counted, listed } from '../../common/format';
import { letterOf, scaleConditionOf } from '../modes/words';
import { choiceOf } from './choice';
import { isSettable, pinsOf, type Pin } from './pins';
import { lockOf, startsOf } from './starts';

/** More names than this are counted. */
const MOST_NAMED = 3;

function eigenvalueTask(result: SystemResult): string {
  const letter = letterOf(result);
  const drag = isMovable(result.reading, 'parameters') ? ` Drag ${letter}.` : '';
  return `Find each ${letter} with a solution other than 0. The methods add ${scaleConditionOf(result)}, to set its size.${drag}`;
}

/** The task, and what can be dragged on the figure of this result. */
export function systemTaskWords(result: SystemResult): string {
  if (result.job.system.modes) return eigenvalueTask(result);
  const { reading, general } = result;
  const { equations } = general;
  const curves = offsetsOf(equations).map((j) => `${equations.entries[j].text}(${equations.variable.text})`);
  const constants = equations.entries.slice(totalOrder(equations)).map(({ text }) => text);
  const named = (names: string[], noun: string): string[] =>
    names.length > MOST_NAMED ? [counted(names.length, noun)] : names;
  const sought = listed([...named(curves, 'curve'), ...named(constants, 'constant')]);
  const task = `Find ${sought} from the equation${curves.length > 1 ? 's' : ''} and ${counted(equations.size, 'condition')}`;
  const { kind, entries } = choiceOf(reading, equations);
  const isDragged = (pin: Pin): boolean => entries.includes(pin.entry) && isSettable(pin, result);
  const dot = kind === 'curves' && isMovable(reading, 'problem') && pinsOf(result).some(isDragged);
  const ring = kind !== 'error' && startsOf(result).some((start) => isMovable(reading, lockOf(start)));
  if (!dot) return ring ? `${task}; drag a coloured ring to change the start.` : `${task}.`;
  return `${task}; drag a dot${ring ? ', or a coloured ring to change the start' : ' to change the value there'}.`;
}
