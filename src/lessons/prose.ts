import type { Scene } from '../scene/keys';

/** A stretch of an author's text. */
export interface Run {
  text: string;
  maths: boolean;
  /** Whether it is what a lesson is defining. */
  defined: boolean;
}

/** A formula has a space inside both of its dollar signs or neither, and no digit after it. So “$5 or $10” is text. */
const FORMULA = /(?<!\\)\$(?: ([^$]{1,1000}) |([^$\s](?:[^$]{0,1000}[^$\s\\])?))\$(?!\d)/;

/** With `starred`, what stands between asterisks is being defined. */
export function runsOf(prose: string, starred = true): Run[] {
  let defined = false;
  // Splitting gives a text, and then the two ways to write a formula.
  const pieces: (string | undefined)[] = prose
    .replace(/\$\$([^$]+)\$\$/g, (_, maths) => `$${maths.trim()}$`)
    .split(FORMULA);
  return pieces
    .flatMap((piece = '', i) => {
      if (i % 3 > 0) return { text: piece, maths: true, defined };
      const text = piece.replaceAll('\\$', '$');
      return (starred ? text.split('*') : [text]).map((part, j) => {
        if (j > 0) defined = !defined;
        return { text: part, maths: false, defined };
      });
    })
    .filter(({ text }) => text);
}

/** A page's texts, in the order of reading. */
export const proseOf = ({ note, prompt, why }: Scene): string[] => [note, prompt, why].filter(Boolean);
