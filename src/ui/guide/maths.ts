import katex from 'katex';

/** Commands that do not write maths: they link, define, colour, resize, or move things out of their place. */
const BARRED = new RegExp(
  String.raw`\\(href|url|includegraphics|html|[gex]?def(?![a-z])|(future)?let(?![a-z])|global|long(?![a-z])|\w{0,7}command|` +
    String.raw`\w{0,4}color|rule|m?kern|[hm]skip|[hm]space|raisebox|\w{0,5}lap|smash|above|genfrac|tag|` +
    String.raw`tiny|huge|large|\w{0,8}message|show|[a-z]{0,20}@|\\\s{0,9}\[)`,
  'i',
);

/** Whether an author's formula may be typeset. Any other is shown as it was written. */
export function isPlainMaths(tex: string): boolean {
  if (BARRED.test(tex)) return false;
  try {
    katex.renderToString(tex, { strict: false });
    return true;
  } catch {
    return false;
  }
}
