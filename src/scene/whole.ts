import { widerVocabulary } from '../expression/condition';
import { evaluate } from '../expression/evaluate';
import { attempt, InputError, type Doubt } from '../expression/inputError';
import { readPlace } from '../expression/read';
import { END, isParameter, START } from '../expression/symbols';
import { symbolsOf } from '../expression/tree';
import { trailingUnits } from '../expression/units';
import { statementOf, type Statement } from '../statement/statement';
import type { Side } from './ends';
import { constant } from './fields';
import { textOf, valueKey, type Scene } from './keys';
import { declaredIn } from './parameters';

/** What a whole problem in `f` says of each key. */
export interface Whole {
  parts: Scene;
  leftOut: string[];
  refusal?: InputError;
  /** Whether that refusal is only of format 1, so that the general reader has the last word. */
  isBeyond?: boolean;
}

class BeyondFormat1 extends InputError {}

const END_KEYS = { left: 'a', right: 'b' } as const;

/** a = 0 is the start of the interval, unless a is a coefficient. */
export function partsOfValues({ values, equation, interval, conditions }: Statement): Scene {
  const points = [interval?.a, interval?.b, ...conditions.flatMap((condition) => condition.points)];
  const others = [equation, ...conditions.map(({ text }) => text)].join();
  const isEnd = (name: string): boolean =>
    /^[ab]$/.test(name) &&
    (points.includes(name) ||
      !new RegExp(String.raw`(?<![\p{L}\\])${name}|${name}(?!\p{L})`, 'u').test(others.replace(/\\?\p{L}{3,}/gu, '')));
  return Object.fromEntries([...values].map(([name, value]) => [isEnd(name) ? name : valueKey(name), value]));
}

/** The value of a point's text in a scene, or NaN. */
export function placeIn(scene: Scene, text: string): number {
  const vocabulary = widerVocabulary({ unknown: 'u', variable: 'x' }, new Set(declaredIn(scene)));
  const tree = attempt(() => readPlace(text, vocabulary));
  if (!tree) return NaN;
  const keyOf = (name: string): string => (name === START ? 'a' : name === END ? 'b' : valueKey(name));
  const names = [...symbolsOf(tree)].filter((name) => isParameter(name) || name === START || name === END);
  return evaluate(
    tree,
    new Map(names.map((name) => [name, attempt(() => constant(textOf(scene, keyOf(name)))) ?? NaN])),
  );
}

/** The interval and the conditions, each at its end. */
function partsOfEnds({ interval, conditions }: Statement, scene: Scene): Scene {
  const place = (text: string): number => placeIn(scene, text);
  const same = (one: string, other: string): boolean =>
    one === other || place(one) === place(other) || Math.abs(place(other) / place(one) - 1) <= 1e-12;
  if (conditions.length > 2)
    throw new BeyondFormat1(`A second-order equation takes two conditions, and this has ${conditions.length}.`);
  if (conditions.some(({ points }) => points.some((point) => !same(point, points[0])))) {
    throw new BeyondFormat1('A condition that links two points needs the whole equation, with its “=”.');
  }
  const points = conditions.map((condition) => condition.points[0]);
  if (
    points.length === 2 &&
    (points[0] === points[1] || (same(points[0], points[1]) && !/\p{L}/u.test(points.join())))
  ) {
    throw new InputError('Two conditions at one point make an initial value problem; each end needs one.');
  }
  const ends = { left: interval?.a ?? textOf(scene, 'a'), right: interval?.b ?? textOf(scene, 'b') };
  function sideOf(point: string, other: string | undefined): Side {
    if (/^[ab]$/.test(point) && !Object.hasOwn(scene, valueKey(point))) return point === 'a' ? 'left' : 'right';
    if (other === undefined) return same(point, ends.right) || place(point) > place(ends.right) ? 'right' : 'left';
    return place(point) > place(other) ? 'right' : 'left';
  }
  const first = points.length > 0 ? sideOf(points[0], points[1]) : 'left';
  const sides: Side[] = first === 'left' ? ['left', 'right'] : ['right', 'left'];
  const parts: Record<string, string> = interval ? { a: interval.a, b: interval.b } : {};
  conditions.forEach(({ text }, i) => {
    const key = END_KEYS[sides[i]];
    const point = points[i];
    const isOwn = point === key && !Object.hasOwn(scene, valueKey(key));
    if (
      interval &&
      !isOwn &&
      parts[key] !== key &&
      !same(point, parts[key]) &&
      !Number.isNaN(place(point) + place(parts[key]))
    ) {
      throw new InputError(
        `There is a condition at ${point}, but the interval goes from ${interval.a} to ${interval.b}.`,
      );
    }
    if (!isOwn && (!interval || parts[key] === key)) parts[key] = point;
    parts[sides[i]] = text;
  });
  // In a ≤ x ≤ b, the letters are the ends themselves.
  return Object.fromEntries(
    Object.entries(parts).filter(([key, text]) => text !== key || Object.hasOwn(scene, valueKey(key))),
  );
}

/** Nothing unless `f` holds more than an equation. */
export function wholeIn(scene: Scene): Whole | undefined {
  // A text that is refused here is refused again when the equation is read.
  const statement = attempt(() => statementOf(textOf(scene, 'f'), new Set(declaredIn(scene))));
  if (!statement) return undefined;
  const { equation: f, leftOut, refusal } = statement;
  const values = partsOfValues(statement);
  try {
    return { parts: { f, ...values, ...partsOfEnds(statement, { ...scene, ...values }) }, leftOut, refusal };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { parts: { f, ...values }, leftOut, refusal: refusal ?? error, isBeyond: error instanceof BeyondFormat1 };
  }
}

/** Says what had no part in the problem. A step size among it may be meant for the mesh. */
export function doubtAbout(leftOut: string[]): Doubt[] {
  const list = [...new Set(leftOut)].map((text) => `“${text}”`);
  const units = leftOut.some((text) => trailingUnits(`1 ${text}`)?.trim() === text) ? ' Units are not converted.' : '';
  const spacing = leftOut.find((text) => /^(?:h|dx|Δx) = /.test(text))?.replace(/^\S+/, 'h');
  const repairs = [
    ...(spacing ? [{ label: `Use ${spacing} for the mesh`, others: { N: spacing } }] : []),
    { label: 'That is right' },
  ];
  return list.length > 0 ? [{ text: `Left out of the problem: ${list.join(', ')}.${units}`, repairs }] : [];
}
