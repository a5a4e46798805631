import { InputError } from './inputError';
import { MAX_LENGTH } from './scan';

const JOINT = String.raw`(?:\s*[,;]\s*(?:(?:for|on|with|and)\s+)?|\s+(?:for|on|with|and)\s+)`;
const LESS = String.raw`\s*(?:<=?|≤|\\leq?)\s*`;
const END = String.raw`([^\s,;<≤=[\]()]+)`;
const INTERVAL = new RegExp(
  String.raw`${JOINT}(?:${END}${LESS}\p{L}${LESS}${END}|\p{L}\s*(?:∈|in|\\in)\s*[[(]${END}\s*,\s*${END}[\])])(?=$|${JOINT})`,
  'u',
);
const BEFORE_EQUATION = new RegExp(`${JOINT}(?=[^,;]*=)`);

const pointOf = (condition: string): string | undefined =>
  /^[^=]*?\p{L}\s*['’′]?\s*[([]([^()[\]]+)[)\]].*=/u.exec(condition)?.[1];

/** A book prints the interval and the conditions after the equation. Offer to move them to their fields. */
export function refuseAttached(typed: string): void {
  if (typed.length > MAX_LENGTH || !typed.includes('=')) return;
  const text = typed.replace(/[\s.;]+$/, '');
  const interval = INTERVAL.exec(text);
  const [equation, ...rest] = text.replace(INTERVAL, '').split(BEFORE_EQUATION);
  const [left, right] = rest.length === 2 && rest.every((part) => pointOf(part) && !/''|″/.test(part)) ? rest : [];
  if (!equation.includes('=') || (rest.length > 0 ? !left : !interval)) return;
  const [a = '', b = ''] = interval ? interval.slice(1).filter(Boolean) : [left, right].map(pointOf);
  const repair = { label: 'Move them there', text: equation, others: { a, b, ...(left ? { left, right } : {}) } };
  throw new InputError(
    'The interval and the conditions go in their own fields.',
    { from: equation.length, to: typed.length },
    [repair],
  );
}
