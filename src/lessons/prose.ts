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
