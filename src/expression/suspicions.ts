import { glyphOf } from './greek';
import { excerpt, rewrite, type Doubt, type Repair, type Span } from './inputError';
import { otherCase } from './letters';
import { asDerivative, asState, renamed } from './slopeNames';
import { derivativeIn, isParameter, isUnknown, SLOPE, UNKNOWN, VARIABLE } from './symbols';
import { COMPLEX } from './traps';
import type { Lexeme, Vocabulary } from './words';

// Text that has a fair reading, which it keeps, and another that its author may well have meant.

/** A lexeme among its neighbours. */
interface Place {
  /** This lexeme and those that follow. */
  ahead: Lexeme[];
  all: Lexeme[];
  /** As it was typed. */
  word: string;
  typed: string;
  vocabulary: Vocabulary;
}

type Suspicion = (place: Place) => Doubt | undefined | false;

const reach = (first: Span, last: Span): Span => ({ from: first.from, to: last.to });

/** A name that only became a parameter by being typed. */
export const isNew = ({ kind, text }: Lexeme, { declared }: Vocabulary): boolean =>
  kind === 'symbol' && isParameter(text) && !declared.has(text);

/** The lexemes of the bracket that follows the first with no space, if one does. */
function bracketAfter(ahead: Lexeme[]): Lexeme[] | undefined {
  const rest = ahead.slice(1);
  if (!['(', '['].includes(rest[0]?.text) || rest[0].spaced) return undefined;
  let depth = 0;
  const end = rest.findIndex(({ text }) => (depth += /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0) === 0);
  return end < 0 ? undefined : rest.slice(0, end + 1);
}

export const holds = (lexemes: Lexeme[], ...symbols: string[]): boolean =>
  lexemes.some(({ text }) => symbols.includes(text));

const holdsUnknown = (lexemes: Lexeme[]): boolean => lexemes.some(({ text }) => derivativeIn(text));

const asProduct = (typed: string, name: Span, bracket: Lexeme[]): Repair => ({
  ...rewrite(typed, { from: name.to, to: bracket[0].from }, '*'),
  label: 'Keep the product',
});

const capitalBeforeFunction: Suspicion = ({ ahead: [here], word, typed, vocabulary }) =>
  here.kind === 'function' &&
  /^a(sin|cos|tan|sec|csc|cot)h?$/i.test(word) &&
  (word[0] === 'A' ? word[1] > 'Z' : vocabulary.declared.has('a')) && {
    text: `“${word}” was taken as the inverse function, arc${word.slice(1)}.`,
    repairs: [`${word[0]} ${word.slice(1)}`, `arc${word.slice(1)}`].map((reading) => rewrite(typed, here, reading)),
  };

/** A PDF drops an exponent to the line. */
const droppedExponent: Suspicion = ({ ahead: [here, ten, minus, digits], word, typed }) => {
  if (word !== '×' || ten.kind !== 'number') return undefined;
  const negative = ten.text === '10' && minus.text === '-' && !minus.spaced && digits.kind === 'number';
  const exponent = negative ? `-${digits.text}` : /^10([1-9]\d?)$/.exec(ten.text)?.[1];
  const span = reach(here, negative ? digits : ten);
  return (
    Boolean(exponent) && {
      text: `“${excerpt(typed, span)}” was read without a power.`,
      repairs: [rewrite(typed, span, `× 10^(${exponent})`)],
    }
  );
};

const difference: Suspicion = ({ ahead: [here, next], typed }) => {
  if (glyphOf(here.text) !== 'Δ' || next.kind !== 'symbol') return undefined;
  const letter = glyphOf(excerpt(typed, next).replace(/[\\{}]/g, ''));
  const repair = { ...rewrite(typed, reach(here, next), ` Δ${letter} `), declare: `Δ${letter}` };
  return {
    text: `“Δ${letter}” was taken as Δ times ${letter}.`,
    repairs: [{ ...repair, label: `one parameter, Δ${letter}` }],
  };
};

const indexedState: Suspicion = ({ ahead, word, typed, vocabulary }) => {
  const bracket = isNew(ahead[0], vocabulary) ? bracketAfter(ahead) : undefined;
  if (!bracket || !vocabulary.own || bracket.length !== 3 || !/^\d+$/.test(bracket[1].text)) return undefined;
  return {
    text: `${word} was taken as a parameter times a number, and not as a vector or a function.`,
    repairs: [...asState(ahead[0].text, typed, vocabulary.own.unknown), asProduct(typed, ahead[0], bracket)],
  };
};

const FUNCTION_LETTERS = /^[fgFGδ]$/;

const functionAsProduct: Suspicion = ({ ahead, typed, vocabulary }) => {
  const [here] = ahead;
  const bracket = isNew(here, vocabulary) ? bracketAfter(ahead) : undefined;
  if (!bracket || !(holds(bracket, VARIABLE) || holdsUnknown(bracket))) return undefined;
  const name = glyphOf(here.text);
  if (holdsUnknown(bracket) && bracket.length > 3 && !FUNCTION_LETTERS.test(name)) return undefined;
  const other =
    name === 'δ'
      ? 'Dirac’s δ is not supported; a narrow load can stand for it.'
      : `To make it a function, add “, ${name}(x) = …” to the equation.`;
  return {
    text: `${name} was taken as a parameter times the bracket. ${other}`,
    repairs: [asProduct(typed, here, bracket)],
  };
};

const shiftedUnknown: Suspicion = ({ ahead, typed }) => {
  if (!isUnknown(ahead[0].text)) return undefined;
  const name = ahead.slice(ahead.findIndex(({ text }, i) => i > 0 && text !== "'") - 1);
  const bracket = bracketAfter(name);
  if (!bracket || bracket.length === 3 || !holds(bracket, VARIABLE) || holdsUnknown(bracket)) return undefined;
  return {
    text: `“${excerpt(typed, reach(ahead[0], bracket[bracket.length - 1]))}” was taken as a product. The unknown at another point, as in a delay equation, is not supported.`,
    repairs: [asProduct(typed, name[0], bracket)],
  };
};

const orderAsPower: Suspicion = ({ ahead: [here, caret], word, typed }) => {
  const found = isUnknown(here.text) && caret.text === '^' && /^\^\{?\(([2-9])\)\}?/.exec(typed.slice(caret.from));
  if (!found) return undefined;
  const span = { from: here.from, to: caret.from + found[0].length };
  return {
    text: `“${excerpt(typed, span)}” was taken as a power, and not as a derivative.`,
    repairs: [`${word}^${found[1]} `, word + "'".repeat(Number(found[1]))].map((reading) =>
      rewrite(typed, span, reading),
    ),
  };
};

const slopeAsParameter: Suspicion = ({ ahead: [here], typed, vocabulary }) => {
  const slope = isNew(here, vocabulary) && vocabulary.own && asDerivative(here.text, typed, vocabulary.own);
  return slope && { text: `${here.text} was taken as a parameter.`, repairs: [slope] };
};

/** Beside a written u', v is more likely a velocity. */
const velocityAsSlope: Suspicion = ({ ahead: [here, next], all, word, vocabulary: { own } }) =>
  here.text === SLOPE &&
  word === 'v' &&
  next.text !== "'" &&
  !own?.slope &&
  all.some(({ text }, i) => text === UNKNOWN && all[i + 1].text === "'" && all[i + 2].text !== "'") && {
    text: `v was taken as the slope ${glyphOf(own?.unknown ?? 'u')}′.`,
    repairs: [{ label: 'a parameter v', declare: 'v' }],
  };

const otherCaseAsParameter: Suspicion = ({ ahead: [here], all, typed, vocabulary }) => {
  const twin = isNew(here, vocabulary) && otherCase(here.text);
  const meaning = twin && vocabulary.letters.get(twin);
  if (!twin || !meaning || meaning === SLOPE || !all.some((other) => excerpt(typed, other) === twin)) return undefined;
  return {
    text: `${here.text} was taken as a parameter of its own, since ${twin} occurs too.`,
    repairs: [
      { label: `${here.text} means ${twin}`, text: renamed(typed, here.text, twin) },
      { label: 'Keep it', declare: here.text },
    ],
  };
};

const imaginaryAsParameter: Suspicion = ({ ahead: [here], vocabulary }) =>
  here.text === 'i' &&
  isNew(here, vocabulary) &&
  !vocabulary.general && {
    text: `i was taken as a parameter. ${COMPLEX}`,
    repairs: [{ label: 'Keep it', declare: 'i' }],
  };

export const suspicions = [
  capitalBeforeFunction,
  droppedExponent,
  difference,
  indexedState,
  functionAsProduct,
  shiftedUnknown,
  orderAsPower,
  slopeAsParameter,
  velocityAsSlope,
  otherCaseAsParameter,
  imaginaryAsParameter,
];
