import { readCondition, widerVocabulary, type TypedCondition } from '../expression/condition';
import { evaluate } from '../expression/evaluate';
import { hasInfinity } from '../expression/infinity';
import { InputError } from '../expression/inputError';
import { readPlace } from '../expression/read';
import { END, isMoving, isParameter, START, VARIABLE } from '../expression/symbols';
import { symbolsOf, type Tree } from '../expression/tree';
import type { Vocabulary } from '../expression/words';
import type { Condition } from '../numerics/problem';
import { conditionSourceOf } from '../statement/source';
import { readCurve, type TypedCurve } from './curve';
import type { Side } from './ends';
import { equationOf, lettersSoFar, namesOf, type Names, type ReadEquation } from './equation';
import { finite, type Fields } from './fields';
import { guessOfPair } from './general/lists';
import type { GeneralReading } from './general/types';
import type { ProblemSource } from './job';
import { written } from './keys';
import { declaredIn, readParameters, type Parameter } from './parameters';
import { checkPoints } from './points';

/** As much of the problem as could be read. */
export interface ReadProblem {
  names: Names;
  equation?: ReadEquation;
  trees: { a?: Tree; b?: Tree; left?: TypedCondition; right?: TypedCondition };
  guess?: TypedCurve;
  vocabulary: Vocabulary;
  parameters: Parameter[];
  /** Of the parameters and the interval's ends. */
  values: Map<string, number>;
  /** Present if nothing in the problem was refused. */
  source?: ProblemSource;
  /** Present for a problem beyond format 1, which has its own equations, source and job in place of the scalar ones. */
  general?: GeneralReading;
}

export function readProblem(fields: Fields): ReadProblem {
  const declared = declaredIn(fields.scene);
  const equation = fields.read('f', () => equationOf(fields.scene, declared));
  const letters = equation?.letters ?? lettersSoFar(fields.scene, declared);
  const used = new Set([...(equation?.symbols ?? [])].filter(isParameter));
  for (const doubt of equation?.doubts ?? []) fields.doubt('f', doubt);
  const definitions = equation?.definitions;
  const vocabulary = {
    ...widerVocabulary(letters, new Set([...declared, ...used, ...(definitions?.names ?? [])])),
    definitions,
  };
  const names = namesOf(letters);

  const condition = (side: Side, outward: 1 | -1): TypedCondition | undefined =>
    fields.read(side, (text, listener) => readCondition(conditionSourceOf(text), vocabulary, { ...listener, outward }));
  const trees = {
    ...readEnds(fields, vocabulary),
    left: condition('left', -1),
    right: condition('right', 1),
  };
  const guess = fields.optional('guess', (text, listener) =>
    readCurve(guessOfPair(text, letters), vocabulary, names, listener),
  );

  // Without the equation's letters, a fault found in these may be none.
  if (!equation) for (const key of ['left', 'right', 'guess']) fields.messages.delete(key);

  const inConditions = [trees.left, trees.right].flatMap((typed) => [
    typed?.alpha,
    typed?.beta,
    typed?.gamma,
    ...(typed?.points.map(({ point }) => point) ?? []),
  ]);
  for (const tree of [trees.a, trees.b, ...inConditions, guess?.tree]) {
    for (const name of tree ? symbolsOf(tree) : []) if (isParameter(name)) used.add(name);
  }
  // While the equation is unreadable, its sliders stay.
  const { parameters, complete } = readParameters(fields, [...used], equation ? [] : declared);
  const values = new Map(parameters.map(({ name, value }) => [name, value]));
  const read = { names, equation, trees, guess, vocabulary, parameters, values };
  return complete ? { ...read, source: sourceOf(fields, read) } : read;
}

export function readEnds(fields: Fields, vocabulary: Vocabulary): { a?: Tree; b?: Tree } {
  const end = (key: 'a' | 'b', ...barred: string[]): Tree | undefined =>
    fields.read(key, (text, listener) => {
      const tree = readPlace(text, vocabulary, listener);
      if (![...symbolsOf(tree)].some((name) => isMoving(name) || barred.includes(name))) return tree;
      throw new InputError('An end of the interval must be a number, or made of parameters.');
    });
  return { a: end('a', START, END), b: end('b', END) };
}

/** Works out the interval's ends, which may be infinite, and adds them to `values`. */
export function readInterval(
  fields: Fields,
  trees: ReadProblem['trees'],
  values: Map<string, number>,
): [a: number, b: number] | undefined {
  const placeOf = (end: Tree): number => (hasInfinity(end) ? evaluate(end) : finite(end, values));
  const a = fields.read('a', () => trees.a && intervalStart(placeOf(trees.a)));
  if (a === undefined) return undefined;
  values.set(START, a);
  const b = fields.read('b', () => trees.b && intervalEnd(a, placeOf(trees.b)));
  if (b === undefined) return undefined;
  values.set(END, b);
  return [a, b];
}

/** Whether an end or a condition's point is infinite, which makes the problem a general one. */
export const reachesInfinity = ({ a, b, left, right }: ReadProblem['trees']): boolean =>
  [a, b, ...[left, right].flatMap((typed) => typed?.points.map(({ point }) => point))].some(
    (tree) => tree && hasInfinity(tree),
  );

function sourceOf(fields: Fields, { equation, trees, values, names }: ReadProblem): ProblemSource | undefined {
  const interval = equation && !reachesInfinity(trees) && readInterval(fields, trees, values);
  if (!equation || !interval) return undefined;
  const [a, b] = interval;
  const ends = { left: a, right: b };
  const [left, right] = (['left', 'right'] as const).map((side) =>
    fields.read(side, () => {
      checkPoints(side, { scene: fields.scene, names, typed: trees, ends, values });
      return trees[side] && conditionAt(ends[side], trees[side], values, names);
    }),
  );
  fields.read('f', () => {
    if (equation.leading && evaluate(equation.leading, values) === 0) {
      throw new InputError(`The coefficient of ${names.u}'' is 0, so this is no longer a second-order equation.`);
    }
  });
  if (!left || !right || fields.messages.has('f')) return undefined;
  const { code, tape, mentions, linear, jumps } = equation;
  return { ...code, tape, mentions, linear, jumps, a, b, left, right, values };
}

function intervalStart(a: number): number {
  if (a === Infinity)
    throw new InputError('An interval cannot start at +∞.', undefined, [{ label: '−∞', text: '-inf' }]);
  return a;
}

export function checkLength(a: number, b: number): void {
  if (b - a < 1e-9 * Math.abs(b) || !(b - a > 1e-100 && b - a < 1e100)) {
    throw new InputError('This interval is too short or too long to compute on. Shift or rescale the variable.');
  }
}

function intervalEnd(a: number, b: number): number {
  if (b === -Infinity) throw new InputError('An interval cannot end at −∞.', undefined, [{ label: '∞', text: 'inf' }]);
  if (b <= a) throw new InputError(`The interval is empty: its end must be greater than its start, ${written(a)}.`);
  if (Number.isFinite(a) && Number.isFinite(b)) checkLength(a, b);
  return b;
}

function conditionAt(end: number, typed: TypedCondition, known: Map<string, number>, { u }: Names): Condition {
  const values = new Map(known).set(VARIABLE, end);
  const [alpha, beta] = [typed.alpha ? finite(typed.alpha, values) : 1, typed.beta ? finite(typed.beta, values) : 0];
  if (alpha === 0 && beta === 0) throw new InputError(`This condition says nothing about ${u} or ${u}'.`);
  return { alpha, beta, gamma: finite(typed.gamma, values) + 0 };
}
