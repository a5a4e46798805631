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
  others?: Record<string, string | undefined>;
}

/** A text was taken one way, and could have been taken otherwise. */
export interface Doubt {
  text: string;
  repairs: Repair[];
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

/** Holds a place in a text, and is read as nothing. */
export const BLANK = '\u200B';

/** The text with all but one span blanked, so that a fault in that part is still found at its place in the whole. */
export const only = (text: string, { from, to }: Span): string => BLANK.repeat(from) + text.slice(from, to);

export const rewrite = (text: string, { from, to }: Span, replacement: string): Repair => ({
  label: replacement,
  text: text.slice(0, from) + replacement + text.slice(to),
});

/** These conditions take the place of `left` and `right`. */
export const toConditions = (label: string, conditions: string[]): Repair => ({
  label,
  others: { conditions: conditions.join('; '), left: undefined, right: undefined },
});

/** Rewrites `whole` with brackets around its `part`. */
export function bracketing(text: string, whole: Span, part: Span): Repair {
  const [before, after] = [text.slice(whole.from, part.from), text.slice(part.to, whole.to)];
  return rewrite(text, whole, `${before}(${excerpt(text, part)})${after}`);
}

/** What a reader gives, or nothing if it refuses. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What a reader gives, or the message with which it refuses. */
export function orMessage<T extends object>(read: () => T): T | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
