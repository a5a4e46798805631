import { plainNoise } from '../findings/noise';
import { uses, type MethodName } from '../methods/catalog';
import { polylineGuess } from '../methods/guess';
import { rules, type RuleName } from '../methods/rules';
import { setupOf, varied, type Task } from '../methods/run';
import type { Settings } from '../methods/types';
import { courseFor } from '../numerics/course';
import { trailingDifference } from '../numerics/differences';
import { uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import { maxDistance, rangeOf } from '../numerics/vectors';
import { freeValueOf, type Solution } from '../reference/types';
import { iteratesSideBySide, limitsSideBySide, projectionsSideBySide, type Comparison, type Pair } from './sideBySide';

export type ClaimName = RuleName | 'superposition' | 'idempotent' | 'limit';

/** Judged from the measured numbers, not from what the theorem promises. */
export type Agreement =
  | { kind: 'dropout' | 'round-off' | 'apart' }
  /** Halving h leaves most of a gap that is not wide on both meshes. */
  | { kind: 'stays' }
  | { kind: 'shrinks'; ratio: number }
  /** The runs amplify round-off until it shows; or the finer mesh has nothing to compare. */
  | { kind: 'cannot-tell'; why: 'amplified' | 'no-finer' };

/** A slope, or the values of a guess at evenly spaced points, or both. */
export interface Start {
  slope?: number;
  through?: number[];
}

export interface Claim<P extends Pair = Pair, S = Start> extends Comparison<P> {
  name: ClaimName;
  agreement: Agreement;
  /** The pairs' largest difference, on this mesh and on one twice as fine. NaN if that mesh lacks one of them. */
  difference: number;
  finer: number;
  /** One from which the dropouts have been seen to get through. */
  start?: S;
}

export interface Equivalence {
  x: Float64Array;
  claims: Claim[];
}

const MOST_POINTS = 2001;
/** As shares of the height that the curves span: a gap that no figure shows, and one that any figure does. */
const UNSEEN = 1e-3;
const WIDE = 0.1;
/** Halving h divides a first-order gap by 2, or by a little less on a coarse mesh. */
const CLOSING = 1.5;
/** A start is a solution's, to as few of these digits as will do. */
export const DIGITS = [1, 2, 3, 5, 8, 12];
const GUESS_POINTS = 21;

export type Form = 'exact' | 'second-order';

/** The theorems are about the paper's schemes, whatever the scene's are. */
const schemesOf = (form: Form, { direction }: Settings): Partial<Settings> =>
  form === 'exact'
    ? { integrator: 'semi-implicit-euler', difference: trailingDifference(direction), boundary: 'three-point' }
    : { integrator: 'rk4', difference: 'central', boundary: 'three-point' };

export const claimNames = [...(Object.keys(rules) as RuleName[]), 'superposition', 'limit', 'idempotent'] as const;

function compared(task: Task, name: ClaimName): Comparison {
  if (name === 'limit') return limitsSideBySide(task);
  if (name === 'idempotent') return projectionsSideBySide(task);
  // These two have no exact form in common.
  if (name === 'superposition')
    return iteratesSideBySide(varied(task, schemesOf('second-order', task.settings)), 'relaxation', 'linear-shooting');
  return iteratesSideBySide(varied(task, { linearization: name }), 'shooting', 'projection');
}

const gapOf = ({ curves }: Pair): number => maxDistance(...curves);

const largestGap = (pairs: Pair[]): number => (pairs.length > 0 ? Math.max(...pairs.map(gapOf)) : NaN);

const isRoundOff = (pair: Pair): boolean => gapOf(pair) <= pair.noise;

function agreementOf(pairs: Pair[], finerPairs: Pair[], difference: number, finer: number): Agreement {
  if (pairs.length === 0) return { kind: 'dropout' };
  const curves = pairs.flatMap((pair) => pair.curves);
  const height = Math.max(...curves.map(rangeOf), rangeOf(curves.map((u) => u[0])));
  // A constant has no height, and only its plain round-off to go by.
  const unseen = difference <= UNSEEN * height + Math.max(...curves.map((u) => u.length * plainNoise(u)));
  if (pairs.every(isRoundOff)) return unseen ? { kind: 'round-off' } : { kind: 'cannot-tell', why: 'amplified' };
  if (pairs.some((pair) => gapOf(pair) === difference && isRoundOff(pair)))
    return { kind: 'cannot-tell', why: 'amplified' };
  if (Number.isNaN(finer)) return { kind: 'cannot-tell', why: 'no-finer' };
  if (difference / finer > CLOSING) return { kind: 'shrinks', ratio: difference / finer };
  // What is left on the finer mesh may be its round-off.
  if (finerPairs.every(isRoundOff)) return { kind: 'cannot-tell', why: 'amplified' };
  const isWide = (pair: Pair): boolean => !isRoundOff(pair) && gapOf(pair) > WIDE * height;
  return { kind: pairs.some(isWide) && finerPairs.some(isWide) ? 'apart' : 'stays' };
}

/** `comparedOn` compares on a mesh of so many points. */
export function claimOf<P extends Pair>(
  name: ClaimName,
  N: number,
  comparedOn: (N: number) => Comparison<P>,
): Claim<P, never> {
  const { pairs, dropouts } = comparedOn(N);
  const finerPairs = pairs.length > 0 ? comparedOn(2 * N - 1).pairs.slice(0, pairs.length) : [];
  const difference = largestGap(pairs);
  // A run that has come to rest lacks later iterates too. What counts is that the widest pair is there.
  const finer =
    pairs.findIndex((pair) => gapOf(pair) === difference) < finerPairs.length ? largestGap(finerPairs) : NaN;
  return { name, pairs, dropouts, difference, finer, agreement: agreementOf(pairs, finerPairs, difference, finer) };
}

function startsNear(task: Task, solution: Solution, methods: MethodName[]): Start[] {
  const { problem } = task;
  const values = Array.from(uniformMesh(problem.a, problem.b, GUESS_POINTS).x, (x) => valueAt(solution.curve, x));
  return DIGITS.map((digits) => {
    const rounded = (value: number): number => Number(value.toPrecision(digits));
    return {
      slope: methods.some((method) => uses(method, 'slope'))
        ? rounded(freeValueOf(courseFor(task), solution))
        : undefined,
      through: methods.some((method) => uses(method, 'guess')) ? values.map(rounded) : undefined,
    };
  });
}

const startedAt = (task: Task, { slope = task.settings.slope, through }: Start): Task => ({
  ...varied(task, { slope }),
  guess: through ? polylineGuess(task.problem, through) : task.guess,
});

/** The claims, where those that one start gets through have that start: the plainest that serves the most. */
export function* withStart<P extends Pair, S>(
  claims: Claim<P, S>[],
  startsFor: (methods: MethodName[]) => S[],
  comparedFrom: (start: S, name: ClaimName) => Comparison,
): Generator<undefined, Claim<P, S>[]> {
  const stuck = claims.filter(({ dropouts }) => dropouts.length > 0);
  let best: { start?: S; served: Claim<P, S>[] } = { served: [] };
  for (const start of startsFor(stuck.flatMap(({ dropouts }) => dropouts.map(({ method }) => method)))) {
    if (best.served.length === stuck.length) break;
    const served = stuck.filter(({ name }) => comparedFrom(start, name).pairs.length > 0);
    if (served.length > best.served.length) best = { start, served };
    yield;
  }
  return claims.map((claim) => (best.served.includes(claim) ? { ...claim, start: best.start } : claim));
}

/** The paper's theorems, measured on this problem. A start is looked for near `solution`. */
export function* equivalence(given: Task, form: Form, solution?: Solution): Generator<Equivalence | undefined> {
  const N = Math.min(given.settings.N, MOST_POINTS);
  const task = varied(given, { N, damping: 'none', ...schemesOf(form, given.settings) });
  const { x } = setupOf(task).mesh;
  const claims: Claim[] = [];
  for (const name of claimNames)
    yield void claims.push(claimOf(name, task.settings.N, (N) => compared(varied(task, { N }), name)));
  const startsFor = (methods: MethodName[]): Start[] => (solution ? startsNear(task, solution, methods) : []);
  yield { x, claims: yield* withStart(claims, startsFor, (start, name) => compared(startedAt(task, start), name)) };
}
