import { mentionsInfinity } from './infinity';
import { InputError, rewrite, toConditions, type Span } from './inputError';

// Text that could be read, but only as something that its author cannot have meant.

function spanOf(pattern: RegExp, text: string): Span | undefined {
  const found = pattern.exec(text);
  return found ? { from: found.index, to: found.index + found[0].length } : undefined;
}

const ESCAPES: Record<string, string> = { '\b': '\\b', '\f': '\\f', '\t': '\\t', '\r': '\\r', '\n': '\\n' };

/** A new line may well start with u, so `\nu` counts only where a line could not start. */
const ESCAPED_COMMAND = new RegExp(
  String.raw`(?:[\b](?:eta|egin)|\frac|\t(?:heta|au|imes|anh?|ext|frac)|\r(?:ho|ight))(?![a-zA-Z])` +
    String.raw`|\nu(?= [\p{L}\\]|[\\*/^,})]|\s*$)|(?<=[-=*/({] ?)\nu(?!['′’″_\p{L}])`,
  'u',
);

/** In JSON and in a program's string, `\nu` is a new line and a u. */
export function refuseLostBackslash(text: string, typed = text): void {
  const span = spanOf(ESCAPED_COMMAND, text);
  if (!span) return;
  const restored = (found: string): string => ESCAPES[found[0]] + found.slice(1);
  const everywhere = new RegExp(ESCAPED_COMMAND, 'gu');
  const command = restored(text.slice(span.from, span.to));
  throw new InputError(
    `${command} seems to have lost its backslash. In a file or a program’s string, write \\${command}.`,
    span,
    [
      { label: command, text: typed.replace(everywhere, restored) },
      ...(command === '\\nu' ? [{ ...rewrite(typed, span, ' u'), label: 'u' }] : []),
    ],
  );
}

/** Elsewhere ~ is LaTeX's space. */
const NEGATION =
  /~(?==|\s*\(+[^()]*[<>≤≥])|(?<=[(,&|]\s?)~(?=[(\w])|!(?=[=(])|[¬≠]|\\(?:neg|lnot|neq?)\b|\b(?:logical_)?[nN]ot\b/;

export function refuseNegation(text: string): void {
  const span = spanOf(NEGATION, text);
  if (span) throw new InputError('A negation is not read. Turn the comparison round: x >= 1 for “not x < 1”.', span);
}

export const COMPLEX = 'Complex values are not supported: write the real and imaginary parts as two unknowns.';

const INTEGRAL = /[∫∬∮]|\\i+nt(?![a-zA-Z])|\b(?:N?[iI]ntegra(?:l|te)|int|quad|cumsum|trapz|volt|fred)(?=[([_])/;
const IMAGINARY = /[ⅈⅉ]|\\imath|\b(?:conj|imag|Conjugate)(?=[([])/;

/** Names what no problem may hold. */
export function refuseOutOfScope(text: string): void {
  const [integral, imaginary] = [INTEGRAL, IMAGINARY].map((pattern) => spanOf(pattern, text));
  if (integral)
    throw new InputError(
      "Integral terms are not supported. One over the interval can be a further unknown: s' = u, with s = 0 at its start.",
      integral,
    );
  if (imaginary) throw new InputError(COMPLEX, imaginary);
}

const LEVEL = 'bounded|finite|regular|insulated|adiabatic|symmetr(?:y|ic)|(?:no|zero)[- ]flux|neumann';
const OTHERS = 'periodic|dirichlet|robin|homogeneous|fixed|free|clamped|pinned|zero|vanish(?:es)?|decays?';
const IN_WORDS = new RegExp(
  String.raw`\b(?:(${LEVEL})|${OTHERS})\b(?![- ](?:diff|elem|volume|point|step|equation|ODE|mesh|grid))|(<(?<!(?:[<≤⩽]=?|\\l(?:eq?|t))\s*\\?[a-zα-ω]+\s*<)\s*\+?\s*(?:∞|\\infty|inf))`,
  'i',
);

/** The refusal of a condition that is given in words, with the usual meaning as a button. */
export function conditionInWords(text: string, unknown: string): InputError | undefined {
  const found = IN_WORDS.exec(text);
  if (!found) return undefined;
  const [words, level, infinite] = found;
  if (!infinite && /bounded|finite|vanish|decay/i.test(words) && mentionsInfinity(text)) {
    const message = `“${words}” is not read as a condition: write it as an equation. At an infinite end, give the limit, like ${unknown}(∞) = 0.`;
    return new InputError(message, { from: found.index, to: found.index + words.length });
  }
  const usual =
    level || infinite ? [`${unknown}' = 0`] : /periodic/i.test(words) ? [] : [`${unknown} = 0`, `${unknown}' = 0`];
  const centre =
    infinite || /bounded|finite|regular/i.test(words)
      ? ` At the centre of a disc or a ball, it means ${usual[0]}.`
      : '';
  return new InputError(
    usual.length > 0
      ? `“${words}” is not read as a condition: write it as an equation.${centre}`
      : 'Periodic conditions link both ends, so they belong in Conditions.',
    { from: found.index, to: found.index + words.length },
    usual.length > 0
      ? usual.map((condition) => ({ label: condition, text: condition }))
      : [toConditions('Make it periodic', ['periodic'])],
  );
}
