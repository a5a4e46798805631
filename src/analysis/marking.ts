import type { Task } from '../methods/run';
import { agrees, answerTo, type Question } from './exercise';
import { slipsIn, type Slip } from './slips';

/** `off` lists the wrong entries, from 0. A slip is named only if it gives every entry of the answer. */
export type Mark = { kind: 'right' } | { kind: 'off'; off: number[]; slip?: Slip | { kind: 'sign' | 'close' } };

export interface Marked {
  /** The method's own values, if it gets that far. */
  values?: number[];
  mark?: Mark;
}

/** An entry this near is taken to have too few digits, or rounded steps behind it. */
const CLOSE = 0.02;

export function marked(task: Task, question: Question, given: number[] | undefined): Marked {
  const answer = answerTo(task, question);
  if (!answer || !given) return { values: answer?.values };
  const { values, noise } = answer;
  const off = [...values.keys()].filter((i) => !agrees(given[i], values[i], noise));
  if (off.length === 0) return { values, mark: { kind: 'right' } };
  const wrong = (slip?: Extract<Mark, { kind: 'off' }>['slip']): Marked => ({
    values,
    mark: { kind: 'off', off, slip },
  });

  if (off.every((i) => agrees(-given[i], values[i], noise))) return wrong({ kind: 'sign' });
  for (const [slip, others] of slipsIn(task, question, values))
    if (others?.length && others.every((other, i) => agrees(given[i], other, noise))) return wrong(slip);
  const close = off.every((i) => Math.abs(given[i] - values[i]) <= CLOSE * Math.abs(values[i]));
  return wrong(close ? { kind: 'close' } : undefined);
}
