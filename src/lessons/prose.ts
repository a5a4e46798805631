import type { LessonPage } from './types';

/** A stretch of a lesson's text. Maths stands between dollar signs, and what is being defined between asterisks. */
export interface Run {
  text: string;
  maths: boolean;
  defined: boolean;
}

export const runsOf = (prose: string): Run[] =>
  prose
    .split('*')
    .flatMap((part, i) => part.split('$').map((text, j) => ({ text, maths: j % 2 === 1, defined: i % 2 === 1 })))
    .filter(({ text }) => text);

/** A page's texts, in the order of reading. */
export function proseOf({ text, question, aim }: LessonPage): string[] {
  const task = question ?? aim;
  return task ? [text, task.ask, task.why] : [text];
}
