import { negate, ONE } from './algebra';
import type { Cursor } from './cursor';
import { Expansion, type Definition } from './definitions';
import { derivative } from './derivative';
import { normalDerivative } from './doubts';
import { checkedPlace, INFINITY_BY_CUSTOM, misplacedInfinity } from './infinity';
import { InputError, type Doubt, type Span } from './inputError';
import { delayedUnknown, indexedUnknown } from './refusals';
import { closers } from './scan';
import { CURVATURE, derivativeIn, INFINITY, isMoving, isUnknown, primed, SLOPE, VARIABLE } from './symbols';
import { nameOf, numberOf, operationOf, shared, symbol, symbolsOf, type Tree } from './tree';
import type { Lexeme, Vocabulary } from './words';

const MAX_DERIVED_BRACKETS = 4;
const MAX_DERIVED_NODES = 2000;

export const moves = (tree: Tree): boolean => [...symbolsOf(tree)].some(isMoving);

/** What a field wants to hear of while it is parsed. */
export interface Listener {
  /** In a condition, a bracket after the unknown holds a point. */
  onPoint?(point: Tree, span: Span): void;
  /** In a general problem's condition: the tree as taken at that point. */
  locate?(tree: Tree, point: Tree, span: Span): Tree;
  /** Whether the whole text is a place on the axis, which may be ±∞. */
  isPlace?: boolean;
  onDoubt?(doubt: Doubt): void;
  /** What d/dn is at this end, as a multiple of d/dx. */
  outward?: 1 | -1;
}

/** The part of the parser that reads a name with its primes and arguments, and takes derivatives. */
export class Names {
  /** Counted and limited, since each differentiation multiplies the size of a tree. */
  private derivedBrackets = 0;
  private derivedNodes = 0;
  private inPoint = false;
  private readonly expansion = new Expansion();

  constructor(
    private readonly cursor: Cursor,
    private readonly vocabulary: Vocabulary,
    private readonly listener: Listener,
    private readonly brackets: { one(): Tree; list(): Tree[] },
  ) {}

  /** d/dx of a tree. */
  derived(tree: Tree, start: Span): Tree {
    const span = this.cursor.since(start);
    if (symbolsOf(tree).has(CURVATURE) && !this.vocabulary.general) {
      throw new InputError('This is of third order or higher, and the equation is of second order.', span);
    }
    if (!moves(tree)) {
      throw new InputError(
        `${this.cursor.quote(span)} is the derivative of a constant. Is this the unknown’s letter?`,
        span,
      );
    }
    if (operationOf(tree) && !this.vocabulary.general && ++this.derivedBrackets > MAX_DERIVED_BRACKETS) {
      throw new InputError(`At most ${MAX_DERIVED_BRACKETS} brackets may be differentiated.`, span);
    }
    const chain = [...symbolsOf(tree)].flatMap((name) => {
      const next = primed(name);
      return next ? [[name, symbol(next)] as const] : [];
    });
    const result = derivative(tree, { [VARIABLE]: ONE, ...Object.fromEntries(chain) });
    if (!this.vocabulary.general) return result;
    // A beam's bracket takes more primes, so there it is their work that is limited.
    const { tree: tidied, nodes } = shared(result);
    if ((this.derivedNodes += nodes) <= MAX_DERIVED_NODES) return tidied;
    throw new InputError('Written out, these derivatives are too long.', span);
  }

  named(start: Lexeme): Tree {
    const definition = this.vocabulary.definitions?.get(start.text);
    if (definition) return this.defined(definition, start);
    if (isUnknown(start.text)) return this.unknown(start);
    const isPlace = this.inPoint || this.listener.isPlace;
    if (start.text === INFINITY && !isPlace) throw misplacedInfinity(start);
    if (isPlace && INFINITY_BY_CUSTOM.includes(start.text) && !this.vocabulary.declared.has(start.text))
      return symbol(INFINITY);
    // A bare v times x is an old and fair reading of v(x).
    const takesArgument = start.text === SLOPE && (this.takesPoints || this.cursor.quote(start) !== '“v”');
    return takesArgument && this.seesArgument() ? this.at(symbol(SLOPE)) : symbol(start.text);
  }

  /** The unknown with its primes and its argument, as in u'(x). */
  private unknown(start: Lexeme): Tree {
    const { cursor } = this;
    const { outward, onDoubt } = this.listener;
    let tree = symbol(start.text);
    while (cursor.take("'")) tree = this.derived(tree, start);
    const by = cursor.peek().kind === 'by' && !cursor.peek().spaced ? cursor.next().text : '';
    if (outward && /^(n|nu|ν)$/.test(by) && by !== this.vocabulary.own?.variable) {
      onDoubt?.(normalDerivative(cursor, start, outward, this.vocabulary));
      if (outward < 0) tree = negate(tree);
    }
    if (cursor.sees('(', '[') && !this.takesPoints && cursor.peek(1).kind === 'number' && this.seesSingle()) {
      throw indexedUnknown(cursor, start);
    }
    if (this.vocabulary.general && !this.takesPoints && this.seesShift()) throw delayedUnknown(cursor, start);
    return this.seesArgument() ? this.at(tree) : tree;
  }

  private get takesPoints(): boolean {
    return Boolean(this.listener.onPoint ?? this.listener.locate);
  }

  /** The (x − 1) of u(x − 1), or the (x/2) of u(x/2). */
  private seesShift(): boolean {
    const { cursor } = this;
    const shifts = cursor.peek(1).text === VARIABLE && /^[-+/]$/.test(cursor.peek(2).text);
    return cursor.sees('(', '[') && !cursor.peek().spaced && shifts && !this.seesUnknownInBracket();
  }

  private seesUnknownInBracket(): boolean {
    for (let ahead = 1, depth = 1; depth > 0 && this.cursor.peek(ahead).kind !== 'end'; ahead++) {
      const { text } = this.cursor.peek(ahead);
      if (derivativeIn(text)) return true;
      depth += Object.hasOwn(closers, text) ? 1 : ')]}'.includes(text) ? -1 : 0;
    }
    return false;
  }

  /** A general condition also takes a differentiated bracket or a defined name at a point, as in (k u'')'(1) or M(0). */
  located(tree: Tree): Tree {
    const waits = (name: string): boolean => Boolean(derivativeIn(name)) && derivativeIn(name)?.place === undefined;
    const taken = this.listener.locate && !this.cursor.peek().spaced && [...symbolsOf(tree)].some(waits);
    return taken && this.seesArgument() ? this.at(tree) : tree;
  }

  private seesSingle(): boolean {
    return this.cursor.peek(2).text === closers[this.cursor.peek().text];
  }

  /** In a condition any bracket is one, but for the factor in u(1 − u); and in an equation only (x). */
  seesArgument(): boolean {
    const { cursor } = this;
    if (this.listener.locate) return cursor.sees('(', '[') && !this.seesUnknownInBracket();
    return (
      cursor.sees('(', '[') && Boolean(this.listener.onPoint ?? (cursor.peek(1).text === VARIABLE && this.seesSingle()))
    );
  }

  at(tree: Tree): Tree {
    const open = this.cursor.peek();
    this.inPoint = true;
    const point = checkedPlace(this.brackets.one(), this.cursor.since(open));
    this.inPoint = false;
    this.listener.onPoint?.(point, this.cursor.since(open));
    return this.listener.locate?.(tree, point, this.cursor.since(open)) ?? tree;
  }

  /** k, k(T) or k'(T), where k is defined beside the equation. */
  private defined(definition: Definition, start: Lexeme): Tree {
    const { cursor } = this;
    const count = definition.parameters.length;
    let order = 0;
    while (count === 1 && cursor.take("'")) order++;
    if (order > 0 && cursor.peek().kind === 'by' && !cursor.peek().spaced) {
      cursor.next();
      let tree = definition.body;
      while (order-- > 0) tree = this.derived(tree, start);
      return tree;
    }
    const operands = count > 0 && cursor.sees('(', '[') && !cursor.peek().spaced ? this.brackets.list() : undefined;
    if (operands && operands.length !== count) {
      throw new InputError(
        `${start.text} was defined with ${count} argument${count > 1 ? 's' : ''}.`,
        cursor.since(start),
      );
    }
    return this.expansion.call(definition, order, operands ?? []);
  }

  /** diff(…), diff(…, x) or diff(…, x, 2) of any expression. */
  differentiated(start: Lexeme): Tree {
    const [inner, ...rest] = this.brackets.list();
    const others = rest.filter((item) => nameOf(item) !== VARIABLE);
    const order = others.length > 0 ? numberOf(others[0]) : Math.max(1, rest.length);
    if (others.length > 1 || ![1, 2, 3, 4].includes(order ?? 0)) {
      throw new InputError(
        'After its expression, diff takes the variable and an order from 1 to 4.',
        this.cursor.since(start),
      );
    }
    return Array.from({ length: order ?? 0 }).reduce<Tree>((tree) => this.derived(tree, start), inner);
  }
}
