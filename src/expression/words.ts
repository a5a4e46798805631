import type { Definitions } from './definitions';
import { functionNamed, nearestFunction, type TypedFunction } from './functionNames';
import { glyphOf, greek } from './greek';
import { InputError, rewrite, type Repair, type Span } from './inputError';
import type { Token } from './scan';
import { asDerivative } from './slopeNames';
import { isLatex } from './spellings/latex';
import { END, EULER, INFINITY, isMoving as isMovingSymbol, PI, START, type Letters } from './symbols';

/** The names that mean something in a field. */
export interface Vocabulary {
  /** From a letter as typed to its symbol. */
  letters: ReadonlyMap<string, string>;
  declared: ReadonlySet<string>;
  /** Whether any other name is a new parameter, or is refused. */
  open: boolean;
  /** Of a field that may speak of the unknown. */
  own?: Letters;
  /** Whether the field holds a number, as an end or a condition does, and no function of x. */
  constant?: boolean;
  /** Their names are among the declared. */
  definitions?: Definitions;
  /** Whether the field belongs to a general problem, with derivatives of any order. */
  general?: boolean;
}

/** A token whose words are understood: `text` is now a symbol's or a function's name. */
export interface Lexeme extends Omit<Token, 'kind'> {
  kind: Exclude<Token['kind'], 'word'> | 'symbol' | 'function';
}

export interface Piece {
  text: string;
  /** Neither is set for a letter that means nothing yet. */
  symbol?: string;
  function?: TypedFunction;
}

const fixed = new Map([
  ...['pi', 'Pi', 'PI', 'π'].map((name) => [name, PI] as const),
  ['e', EULER],
  ['∞', INFINITY],
  ['a', START],
  ['b', END],
]);

function known(text: string, { letters, declared }: Vocabulary): Piece | undefined {
  const own = declared.has(text) ? text : undefined;
  // λ and lambda are one parameter, unless both are declared.
  const twin = (): string | undefined => [...declared].find((name) => glyphOf(name) === glyphOf(text));
  const isGreek = greek.has(text) || /^\p{Script=Greek}$/u.test(text);
  const byGlyph = isGreek ? (twin() ?? text) : text.includes('_inf') ? twin() : undefined;
  const symbol = letters.get(text) ?? own ?? fixed.get(text) ?? byGlyph;
  if (symbol) return { text, symbol };
  // Where A is a parameter, Acos is no inverse cosine.
  const name = text[0] === 'A' && declared.has('A') && functionNamed(text.slice(1)) ? undefined : functionNamed(text);
  return name && { text, function: name };
}

/** Cuts a word into known names, longest first, leaving as few letters unexplained as it can. */
export function split(word: string, vocabulary: Vocabulary): Piece[] {
  const whole = known(word, vocabulary);
  if (whole) return [whole];
  const unexplained = (pieces: Piece[]): number => pieces.filter((piece) => !piece.symbol && !piece.function).length;
  if (word.length > 200) return [{ text: word }];
  const best: Piece[][] = [];
  best[word.length] = [];
  for (let from = word.length - 1; from >= 0; from--) {
    best[from] = [{ text: word[from] }, ...best[from + 1]];
    for (let to = from + 1; to <= Math.min(word.length, from + 20); to++) {
      const piece = known(word.slice(from, to), vocabulary);
      // C_Ab is a name of its own, and not the unknown C_A times b.
      if (isMoving(piece) && to < word.length && /[\d_]/.test(word.slice(from, to))) continue;
      if (piece && unexplained(best[to]) <= unexplained(best[from])) best[from] = [piece, ...best[to]];
    }
  }
  return best[0];
}

const isMoving = (piece?: Piece): boolean => isMovingSymbol(piece?.symbol ?? '');

/** Whether a word that holds unexplained letters reads as a product just as well as it reads as one name. */
export function mayBeProduct(pieces: Piece[]): boolean {
  if (pieces.some((piece) => /[\d_]/.test(piece.text) && !isMoving(piece))) return false;
  const [first, final] = [pieces[0], pieces[pieces.length - 1]];
  if (pieces.length <= 3 && first.function && first.text.length > 2) return true;
  return pieces.length <= 3
    ? pieces.some(isMoving)
    : pieces.length === 4 &&
        isMoving(final) &&
        pieces.some((piece, i) => i < 3 && piece.symbol && piece.text.length > 1);
}

/** Gives each word its meaning: one name, or a product of several. */
export function resolveWords(tokens: Token[], typed: string, vocabulary: Vocabulary): Lexeme[] {
  return tokens.flatMap((token, i): Lexeme[] => {
    if (token.kind !== 'word') return [{ ...token, kind: token.kind }];
    const base = /^log_(\d+|\p{L})$/iu.exec(token.text)?.[1];
    if (base) {
      const inner: Token = { ...token, kind: /\d/.test(base) ? 'number' : 'word', text: base, origins: undefined };
      const log: Lexeme[] = [
        { ...token, kind: 'function', text: 'log' },
        { ...token, kind: 'mark', text: '_' },
      ];
      return [...log, ...resolveWords([inner], typed, vocabulary)];
    }
    const pieces = understand(token, tokens.slice(i + 1, i + 4), typed, vocabulary);
    let offset = 0;
    return pieces.map((piece, j) => {
      const [from, to] = [offset, (offset += piece.text.length)];
      const origins = pieces.length > 1 ? token.origins : undefined;
      return {
        kind: piece.function ? 'function' : 'symbol',
        text: piece.function ?? piece.symbol ?? piece.text,
        from: origins?.[from].from ?? token.from,
        to: origins?.[to - 1].to ?? token.to,
        spaced: j === 0 && token.spaced,
      };
    });
  });
}

function understand(token: Token, ahead: Token[], typed: string, vocabulary: Vocabulary): Piece[] {
  const { text } = token;
  const [next] = ahead;
  const whole = known(text, vocabulary);
  if (whole) return [whole];
  if (text === 'E' && next?.text === '^') return [{ text, symbol: EULER }];
  const called = next?.kind === 'mark' && '([{'.includes(next.text);
  if (token.command && !known(text.split('_')[0], vocabulary)?.symbol) throw unknownFunction(token, [], typed);

  const pieces = token.command ? [{ text }] : split(text, vocabulary);
  const misspelt = called && pieces.slice(0, -1).some((piece) => piece.function) && !pieces.at(-1)?.function;
  const explained = pieces.every((piece) => piece.symbol ?? piece.function);
  if (explained && !(misspelt && nearestFunction(text))) return pieces;
  // sin2x: the digits start the argument.
  const [, stem, digits] = /^(\p{L}+)(\d+)$/u.exec(text) ?? [];
  const parameter: Repair = { label: `one parameter, ${text}`, declare: text };
  if (stem && functionNamed(stem)) {
    const repairs = [`${stem} ${digits}`, `${stem}^${digits} `].map((reading) => rewrite(typed, token, reading));
    throw new InputError(`“${text}” is ambiguous: is ${digits} a power, or the start of the argument?`, token, repairs);
  }
  if (misspelt || (called && isNearlyFunction(token, next, pieces))) throw unknownFunction(token, pieces, typed);
  if (!vocabulary.open)
    throw new InputError(`“${text}” is not a number${called ? ' or a known function' : ''}.`, token);
  if (stem && Number(digits) > 1 && isMoving(split(stem, vocabulary).at(-1))) {
    const repairs = [rewrite(typed, token, `${stem}^${digits} `), parameter];
    throw new InputError(`“${text}” is ambiguous: a power, or one name?`, token, repairs);
  }
  if (pieces.length > 1) {
    // A Greek letter stands alone, so kλ is a product.
    if (/^[a-z]?(\p{Script=Greek}+[a-z]?)+$/iu.test(text) && !text.startsWith('Δ')) return pieces;
    const derivative = mayBeProduct(pieces) && vocabulary.own && asDerivative(text, typed, vocabulary.own);
    // In LaTeX letters side by side multiply, and no name ends in the unknown's subscript by chance.
    if (mayBeProduct(pieces) && !derivative && (isLatex(typed) || text.includes('_'))) return pieces;
    const beforePower = next?.text === '^' && pieces.length === 2 && text.endsWith('e') && !/^[A-Z]/.test(text);
    if (mayBeProduct(pieces) || next?.text === "'" || beforePower || (next?.text === '^' && /^[A-C]e$/.test(text))) {
      const product = rewrite(typed, token, pieces.map((piece) => piece.text).join(' '));
      const repairs = [...(derivative ? [derivative] : []), product, ...(next?.text === "'" ? [] : [parameter])];
      const readings = `${derivative ? `${derivative.label}, ` : ''}the product ${product.label}, or one name`;
      throw new InputError(`“${text}” is ambiguous: ${readings}?`, token, repairs);
    }
  }
  const looksCalled =
    /^\p{L}{2,}\d*$/u.test(text) || (ahead[1]?.kind === 'word' && ')]'.includes(ahead[2]?.text || '?'));
  if (called && !next.spaced && looksCalled) throw unknownFunction(token, pieces, typed);
  if (called && text === 'H') {
    const repairs = [rewrite(typed, token, 'heaviside'), rewrite(typed, token, 'H*')];
    throw new InputError('“H” is ambiguous: Heaviside’s step, or a parameter?', token, repairs);
  }
  return [{ text }];
}

/** exo(u) is a slip of the finger, and kxy(1 - y) a product. */
const isNearlyFunction = ({ text }: Token, bracket: Token, pieces: Piece[]): boolean =>
  !bracket.spaced && text.length > 2 && !pieces.at(-1)?.function && nearestFunction(text) !== undefined;

function unknownFunction(token: Token & Span, pieces: Piece[], typed: string): InputError {
  const near = token.text.length > 2 ? nearestFunction(token.text) : undefined;
  const repairs = [
    ...(near ? [rewrite(typed, token, near)] : []),
    ...(pieces.at(-1)?.function ? [rewrite(typed, token, pieces.map(({ text }) => text).join(' '))] : []),
    ...(token.command ? [] : [{ label: `a parameter ${token.text}, times the bracket`, declare: token.text }]),
  ];
  const advice = token.command ? '' : `To define it, add “, ${token.text}(x) = …” to the equation.`;
  return new InputError(
    `“${token.text}” is not a known function. ${near ? `Did you mean ${near}?` : advice}`.trim(),
    token,
    repairs,
  );
}
