import type { Task } from '../methods/run';
import { agrees, answerTo, type Question } from './exercise';
import { slipsIn, type Slip, type Trial } from './slips';

/** `off` lists the wrong entries, from 0. A slip is named only if it gives every entry of the answer. */
export type Mark = { kind: 'right' } | { kind: 'off'; off: number[]; slip?: Slip | { kind: 'sign' | 'close' } };

export interface Marked {
  /** The method's own values, if it gets that far. */
  values?: number[];
  mark?: Mark;
}

/** An entry this near is taken to have too few digits, or rounded steps behind it. */
const CLOSE = 0.02;

/** `noiseOf` is what entry i may be off by. The slips are tried only if the answer is wrong. */
export function markOf(
  given: number[],
  values: number[],
  noiseOf: (i: number) => number,
  slips: Iterable<Trial>,
): Mark {
  const off = [...values.keys()].filter((i) => !agrees(given[i], values[i], noiseOf(i)));
  if (off.length === 0) return { kind: 'right' };
  if (off.every((i) => agrees(-given[i], values[i], noiseOf(i)))) return { kind: 'off', off, slip: { kind: 'sign' } };
  for (const [slip, others] of slips)
    if (others?.length && others.every((other, i) => agrees(given[i], other, noiseOf(i))))
      return { kind: 'off', off, slip };
  const close = off.every((i) => Math.abs(given[i] - values[i]) <= CLOSE * Math.abs(values[i]));
  return { kind: 'off', off, slip: close ? { kind: 'close' } : undefined };
}

export function marked(task: Task, question: Question, given: number[] | undefined): Marked {
  const answer = answerTo(task, question);
  if (!answer || !given) return { values: answer?.values };
  const { values, noise } = answer;
  return { values, mark: markOf(given, values, () => noise, slipsIn(task, question, values)) };
}
