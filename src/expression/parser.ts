import { call, root } from './calls';
import { Cursor } from './cursor';
import { doubtsIn, longArgument } from './doubts';
import { inverseOf, type TypedFunction } from './functionNames';
import { InputError, type Span } from './inputError';
import { moves, Names, type Listener } from './names';
import { readCases, readPairs, seesPairs } from './piecewise';
import { ambiguous, missingOperand, strayNumber, unclosed, unexpected } from './refusals';
import { closers, type Token } from './scan';
import { isLatex } from './spellings/latex';
import { isUnknown } from './symbols';
import { node, number, numberOf, operationOf, symbol, type Operation, type Tree } from './tree';
import { resolveWords, type Vocabulary } from './words';

const comparisons: Record<string, Operation> = { '<': 'smaller', '<=': 'smallerEq', '>': 'larger', '>=': 'largerEq' };
const OPENERS = Object.keys(closers);
const FORMS = ['√', '\\frac', '\\diff', '\\begin{cases}'];

/** Reads one expression, or two with “=” between them. */
export function parseSides(tokens: Token[], typed: string, vocabulary: Vocabulary, listener: Listener = {}): Tree[] {
  const lexemes = resolveWords(tokens, typed, vocabulary);
  const cursor = new Cursor(lexemes, typed);
  const parser = new Parser(cursor, vocabulary, listener);
  const sides = [parser.expression()];
  if (cursor.take('=')) sides.push(parser.expression());
  if (cursor.peek().kind !== 'end') throw unexpected(cursor);
  if (listener.onDoubt) doubtsIn(lexemes, typed, vocabulary).forEach(listener.onDoubt);
  return sides;
}

/** Recursive descent, from the loosest binding to the tightest. */
class Parser {
  private inBars = false;
  private readonly names: Names;
  private readonly pieces = { value: () => this.sum(), test: () => this.logic() };

  constructor(
    private readonly cursor: Cursor,
    vocabulary: Vocabulary,
    private readonly listener: Listener,
  ) {
    this.names = new Names(cursor, vocabulary, listener, { list: () => this.list(), one: () => this.bracketed() });
  }

  expression(): Tree {
    const { cursor } = this;
    const first = this.logic();
    const mark = cursor.take('?', 'if');
    if (!mark) return first;
    return cursor.nested('choice', () => {
      const second = this.expression();
      const joint = mark.text === '?' ? ':' : 'else';
      cursor.expect(joint, `“${mark.text}” needs “${joint}” and the other value.`);
      return node('if', ...(mark.text === '?' ? [first, second] : [second, first]), this.expression());
    });
  }

  private logic(): Tree {
    let tree = this.conjunction();
    while (this.cursor.take('or')) tree = node('or', tree, this.conjunction());
    return tree;
  }

  private conjunction(): Tree {
    let tree = this.comparison();
    while (this.cursor.take('and', '&')) tree = node('and', tree, this.comparison());
    return tree;
  }

  private comparison(): Tree {
    let left = this.sum();
    const tests: Tree[] = [];
    for (let mark; (mark = this.cursor.take(...Object.keys(comparisons)));) {
      tests.push(node(comparisons[mark.text], left, (left = this.sum())));
    }
    return tests.length > 0 ? tests.reduce((all, test) => node('and', all, test)) : left;
  }

  private sum(): Tree {
    let tree = this.signed(() => this.product());
    for (let mark; (mark = this.cursor.take('+', '-'));) {
      tree = node(
        mark.text === '+' ? 'add' : 'subtract',
        tree,
        this.signed(() => this.product()),
      );
    }
    return tree;
  }

  private signed(parse: () => Tree): Tree {
    let negative = false;
    for (let mark; (mark = this.cursor.take('+', '-'));) negative = negative !== (mark.text === '-');
    return negative ? node('unaryMinus', parse()) : parse();
  }

  private product(): Tree {
    const { cursor } = this;
    const start = cursor.peek();
    let tree = this.power();
    for (;;) {
      if (cursor.take('*'))
        tree = node(
          'multiply',
          tree,
          this.signed(() => this.power()),
        );
      else if (cursor.take('/')) tree = this.quotient(tree, start);
      else if (this.seesFactor()) tree = this.juxtapose(tree);
      else return tree;
    }
  }

  private quotient(numerator: Tree, start: Span): Tree {
    const { cursor } = this;
    const below = cursor.peek();
    const denominator = this.signed(() => this.power());
    // “3/2 y” is how books print a fraction of numbers. Any other factor here could belong to either level.
    const fraction = numberOf(numerator) !== undefined && below.kind === 'number' && cursor.peek().spaced;
    if (!this.seesFactor() || fraction) return node('divide', numerator, denominator);
    const quotient = cursor.since(start);
    while (this.seesFactor()) this.power();
    throw ambiguous(cursor, cursor.since(start), [quotient, cursor.since(below)]);
  }

  private seesFactor(): boolean {
    const { kind } = this.cursor.peek();
    if (kind !== 'mark') return kind !== 'end';
    return this.cursor.sees(...OPENERS, ...FORMS) || (this.cursor.sees('|') && !this.inBars);
  }

  private juxtapose(left: Tree): Tree {
    const [here, after] = [this.cursor.peek(), this.cursor.peek(1)];
    const leads = after.kind === 'symbol' || after.kind === 'function' || OPENERS.includes(after.text);
    if (here.kind === 'number' && (!leads || !here.spaced || numberOf(left) !== undefined))
      throw strayNumber(this.cursor);
    return node('multiply', left, this.power());
  }

  private power(): Tree {
    const { cursor } = this;
    const start = cursor.peek();
    let base = this.atom();
    while (cursor.take("'")) base = this.names.derived(base, start);
    if (start.kind === 'symbol' || cursor.peek(-1).text === "'") base = this.names.located(base);
    const lacksArgument = isUnknown(start.text) && !')]'.includes(cursor.peek(-1).text);
    if (!cursor.take('^')) return base;
    const raised = cursor.peek();
    const exponent = cursor.nested('power', () => this.signed(() => this.power()));
    if (lacksArgument && this.names.seesArgument()) return node('pow', this.names.at(base), exponent);
    const closed = Object.values(closers).includes(cursor.peek(-1).text) && operationOf(exponent) !== 'pow';
    // Nobody writes a first power, so u^1/2 is likely meant as a root.
    if (!closed && Math.abs(numberOf(exponent) ?? 0) === 1 && cursor.sees('/') && cursor.peek(1).kind === 'number') {
      const power = cursor.since(start);
      cursor.next();
      cursor.next();
      throw ambiguous(cursor, cursor.since(start), [cursor.since(raised), power]);
    }
    const single = !'+-'.includes(raised.text) && isLatex(cursor.typed);
    if (closed || single || cursor.peek().spaced || !this.seesFactor()) return node('pow', base, exponent);
    const power = cursor.since(start);
    while (this.seesFactor() && !cursor.peek().spaced) this.power();
    throw ambiguous(cursor, cursor.since(start), [cursor.since(raised), power]);
  }

  private atom(): Tree {
    const { cursor } = this;
    const start = cursor.peek();
    if (cursor.sees(...OPENERS, '|')) return this.bracketed();
    if (start.kind === 'end' || (start.kind === 'mark' && !cursor.sees(...FORMS, 'if'))) {
      throw missingOperand(cursor);
    }
    cursor.next();
    if (start.kind === 'number') return number(Number(start.text));
    if (start.kind === 'symbol') return this.names.named(start);
    if (start.kind === 'function' || start.text === 'if') return this.function();
    return cursor.nested('form', () => {
      if (start.kind === 'by') return this.names.derived(this.power(), start);
      if (start.text === '\\diff') return this.names.differentiated(start);
      if (start.text === '\\frac') return node('divide', this.atom(), this.atom());
      return start.text === '√' ? this.radical() : readCases(cursor, this.pieces);
    });
  }

  private bracketed(): Tree {
    const { cursor } = this;
    const open = cursor.peek();
    const [inner, ...more] = this.list();
    const commaNumber = open.text === '[' && /^\[\d+,\d+\]$/.test(cursor.typed.slice(open.from, cursor.peek(-1).to));
    if (more.length > 0 || commaNumber) {
      throw new InputError('This is a list or a system, but one scalar value is needed.', cursor.since(open));
    }
    return open.text === '|' ? node('abs', inner) : inner;
  }

  private list(): Tree[] {
    const { cursor, inBars } = this;
    const open = cursor.next();
    const close = closers[open.text] ?? '|';
    this.inBars = close === '|';
    const items: Tree[] = [];
    do items.push(cursor.nested('bracket', () => this.expression()));
    while (cursor.take(',', ';'));
    if (!cursor.take(close)) throw unclosed(cursor, open, close);
    this.inBars = inBars;
    return items;
  }

  private function(): Tree {
    const { cursor } = this;
    const start = cursor.peek(-1);
    let name = (start.text === 'if' ? 'where' : start.text) as TypedFunction;
    const base =
      cursor.take('_') &&
      (cursor.peek().kind === 'number' ? number(Number(cursor.next().text)) : symbol(cursor.next().text));
    let exponent = cursor.take('^') && cursor.nested('power', () => this.signed(() => this.atom()));
    if (exponent && numberOf(exponent) === -1) {
      const inverse = inverseOf(name);
      if (!inverse)
        throw new InputError(`${cursor.quote(cursor.since(start))} is ambiguous: the inverse, or 1/${name}?`, start);
      [name, exponent] = [inverse, undefined];
    }
    if (name === 'piecewise' && cursor.sees('(', '[') && seesPairs(cursor)) {
      return cursor.nested('bracket', () => readPairs(cursor, this.pieces));
    }
    const operands = cursor.sees(...OPENERS) ? this.list() : [this.bareArgument(start)];
    const span = cursor.since(start);
    if ((name === 'min' || name === 'max') && operands.length > 2 && /\d,\d/.test(cursor.quote(span))) {
      throw new InputError(
        `A comma in ${cursor.quote(span)} is ambiguous. Use a decimal point, or a space after each comma.`,
        span,
      );
    }
    const value = call(name, operands, cursor, span);
    const based = base ? node('divide', value, node('log', base)) : value;
    return exponent ? node('pow', based, exponent) : based;
  }

  /** The 2u of cos 2u: it ends at an operator or at the next function. */
  private bareArgument(start: Span): Tree {
    const { cursor } = this;
    if (cursor.sees('|') && !this.inBars) return this.bracketed();
    return cursor.nested('argument', () =>
      this.signed(() => {
        const first = cursor.peek();
        let tree = this.power();
        let short: Span | undefined;
        while (this.seesFactor() && cursor.peek().kind !== 'function' && !cursor.sees('√')) {
          if (!short && moves(tree)) short = cursor.since(first);
          tree = this.juxtapose(tree);
        }
        if (short) this.listener.onDoubt?.(longArgument(cursor, cursor.since(start), [cursor.since(first), short]));
        return tree;
      }),
    );
  }

  private radical(): Tree {
    const { cursor } = this;
    const start = cursor.peek(-1);
    const first = cursor.peek();
    if (cursor.sees(...OPENERS)) {
      const inner = this.bracketed();
      return first.text === '[' && cursor.sees('{') ? root(this.bracketed(), inner) : node('sqrt', inner);
    }
    const radicand = this.power();
    // TeX's bar covers one token.
    if (
      !this.seesFactor() ||
      cursor.typed[start.from] === '\\' ||
      cursor.peek().kind === 'function' ||
      cursor.sees('√')
    )
      return node('sqrt', radicand);
    // Text cannot show how far the bar over the radicand reaches.
    const short = cursor.since(first);
    this.bareArgument(start);
    throw ambiguous(cursor, cursor.since(start), [short, cursor.since(first)]);
  }
}
