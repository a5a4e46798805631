import katex from 'katex';

// A symbol is named by its plain text: z, z̃, δ, or 𝐛 and ᵀ, which are not b and T.

export const TILDE = '\u0303';

const LETTERS = /<mi(?: mathvariant="([a-z-]+)")?>([\p{L}∂])<\/mi>(<mo[^>]*>~)?/gu;

/** The symbols of a formula in TeX, each once, in order. KaTeX's MathML tells them from words and commands. */
export function symbolsInTex(tex: string): string[] {
  const mathml = katex.renderToString(tex, { output: 'mathml', throwOnError: false, strict: false });
  const found = [...mathml.matchAll(LETTERS)].map(([, font, letter, tilde]) => {
    if (tilde) return letter + TILDE;
    if (letter === 'b' && font === 'bold-italic') return '𝐛';
    return letter === 'T' && font === 'sans-serif' ? 'ᵀ' : letter;
  });
  return [...new Set(found)];
}

function typesetSymbol(letter: string, element: Element): string {
  if (element.closest('.katex-accent')?.textContent.includes('~')) return letter + TILDE;
  if (letter === 'b' && element.matches('.boldsymbol')) return '𝐛';
  if (letter === 'T' && element.matches('.mathsf')) return 'ᵀ';
  return letter;
}

export interface Picked {
  symbol: string;
  place: Range;
}

function* symbolsTypesetIn(formula: Element): Generator<Picked> {
  for (const element of formula.querySelectorAll('.katex-html .mord')) {
    const text = element.firstChild;
    if (!(text instanceof Text) || element.closest('.text, .mop, .mathrm')) continue;
    for (const { 0: letter, index } of text.data.matchAll(/[\p{L}∂]/gu)) {
      const place = new Range();
      place.setStart(text, index);
      place.setEnd(text, index + letter.length);
      yield { symbol: typesetSymbol(letter, element), place };
    }
  }
}

/** In pixels. A letter is much narrower than a finger. */
const REACH = 8;

/** The symbol at a click on a typeset formula. KaTeX's boxes overlap, so the click's target does not tell. */
export function symbolAt(formula: Element, x: number, y: number): Picked | undefined {
  const near = [...symbolsTypesetIn(formula)].flatMap((picked) => {
    const { left, top, width, height } = picked.place.getBoundingClientRect();
    const across = Math.abs(x - left - width / 2);
    const down = Math.abs(y - top - height / 2);
    return across <= width / 2 + REACH && down <= height / 2 + REACH
      ? { picked, distance: Math.hypot(across, down) }
      : [];
  });
  return near.sort((one, other) => one.distance - other.distance)[0]?.picked;
}
