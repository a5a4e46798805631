import { excerpt, InputError, type Span } from './inputError';
import type { Lexeme } from './words';

const MAX_NESTING = 100;

/** The parser's place in the text. */
export class Cursor {
  private at = 0;
  private readonly depths = new Map<string, number>();

  constructor(
    private readonly lexemes: Lexeme[],
    readonly typed: string,
  ) {}

  peek(ahead = 0): Lexeme {
    return this.lexemes[Math.max(0, Math.min(this.at + ahead, this.lexemes.length - 1))];
  }

  next(): Lexeme {
    return this.lexemes[Math.min(this.at++, this.lexemes.length - 1)];
  }

  sees(...marks: string[]): boolean {
    return this.peek().kind === 'mark' && marks.includes(this.peek().text);
  }

  take(...marks: string[]): Lexeme | undefined {
    return this.sees(...marks) ? this.next() : undefined;
  }

  expect(mark: string, message: string): void {
    if (!this.take(mark)) throw new InputError(message, this.peek());
  }

  /** From `start` to the last lexeme taken. */
  since(start: Span): Span {
    return { from: start.from, to: this.peek(-1).to };
  }

  quote(span: Span): string {
    return `“${excerpt(this.typed, span).trim()}”`;
  }

  /** Parses one level deeper in brackets, powers or the like, within the limit. */
  nested<T>(kind: string, parse: () => T): T {
    const depth = (this.depths.get(kind) ?? 0) + 1;
    if (depth > MAX_NESTING) {
      throw new InputError(`This is nested too deeply; the limit is ${MAX_NESTING} levels.`, this.peek(-1));
    }
    this.depths.set(kind, depth);
    const result = parse();
    this.depths.set(kind, depth - 1);
    return result;
  }
}
