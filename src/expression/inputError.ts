/** Characters `from` up to `to` of the text as it was typed. */
export interface Span {
  from: number;
  to: number;
}

/** One way to read or mend a refused text. */
export interface Repair {
  label: string;
  /** The field's new text. */
  text?: string;
  /** A name to declare as a parameter. */
  declare?: string;
  /** Values for other keys of the scene. */
  others?: Record<string, string>;
}

export class InputError extends Error {
  constructor(
    message: string,
    readonly span?: Span,
    readonly repairs: Repair[] = [],
  ) {
    super(message);
  }
}

export const excerpt = (text: string, { from, to }: Span): string => text.slice(from, to);

export const rewrite = (text: string, { from, to }: Span, replacement: string): Repair => ({
  label: replacement,
  text: text.slice(0, from) + replacement + text.slice(to),
});

/** Rewrites `whole` with brackets around its `part`. */
export function bracketing(text: string, whole: Span, part: Span): Repair {
  const [before, after] = [text.slice(whole.from, part.from), text.slice(part.to, whole.to)];
  return rewrite(text, whole, `${before}(${excerpt(text, part)})${after}`);
}
