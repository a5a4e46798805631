import { digitsInRange, located, type Located } from '../findings/located';
import type { SearchFinding } from '../findings/search';
import { zerosOf, type Sampled, type Zeros } from '../findings/zeros';
import { uniformMesh } from '../numerics/mesh';

/** What the miss shows in a range. */
export type MissFinding =
  | { kind: 'no-trajectory' | 'resonance' | 'continuum' | 'cannot-tell' }
  /** `unseen` if the problem has a solution all the same. At `leaps` the miss changes sign without coming down to 0. */
  | { kind: 'roots' | 'unseen' | 'none-found'; leaps: Located[] };

export interface MissCurve {
  s: number[];
  /** NaN where the trajectory does not reach the other end. */
  miss: number[];
  roots: (Located & { s: number })[];
  finding: MissFinding;
  /** The mesh that was used: a finer one would not show. */
  N: number;
}

const SAMPLES = 240;
export const MOST_POINTS = 2001;
const PRINTED_DIGITS = 4;
/** Shares of the range, and of an expected root itself, at which to look on both sides of it. */
const CLOSE = [1e-9, 1e-6, 1e-3, 0.1];
/** From the samples' spacing down to the round-off of the range. */
const EDGE_HALVINGS = 44;
/** Bounds the work where trajectories fail and get through by turns. */
const MOST_SHOTS = 1500;

/** A trajectory's miss, or else the way in which it left: upward (1) or downward (−1). */
export interface Fate {
  miss: number;
  left: number;
}

/** Shots from one free value, on a mesh of N points. */
export interface Shots extends Omit<Sampled, 'at'> {
  N: number;
  /** More values of s to try. */
  places?: number[];
  fateOf(s: number): Fate;
}

function remembered(fateOf: (s: number) => Fate): (s: number) => Fate {
  const known = new Map<number, Fate>();
  return (s) => {
    const fate = known.get(s) ?? fateOf(s);
    known.set(s, fate);
    return fate;
  };
}

function firstSamples([from, to]: [number, number], expected: number[], places: number[] = []): number[] {
  const offsets = (s: number): number[] => CLOSE.flatMap((share) => [share * s, share * (to - from)]);
  const close = expected.flatMap((s) => [s, ...offsets(s).flatMap((offset) => [s - offset, s + offset])]);
  return [...new Set([...uniformMesh(from, to, SAMPLES).x, 0, ...close, ...places])]
    .filter((s) => s >= from && s <= to)
    .sort((x, y) => x - y);
}

/** More samples toward the edges of each gap, and between trajectories that leave opposite ways. Roots hide there. */
function* withEdges(fateOf: (s: number) => Fate, first: number[]): Generator<undefined, number[]> {
  const samples = [first[0]];
  function fill(low: number, high: number, halvings: number): void {
    const middle = (low + high) / 2;
    const open = halvings > 0 && low < middle && middle < high && samples.length < MOST_SHOTS;
    if (fateOf(low).left === fateOf(high).left || !open) return void samples.push(high);
    fill(low, middle, halvings - 1);
    fill(middle, high, halvings - 1);
  }
  for (let i = 1; i < first.length; i++) yield void fill(first[i - 1], first[i], EDGE_HALVINGS);
  return samples;
}

function findingOf({ zeros, leaps, drowned }: Zeros, length: number, expected: number[]): MissFinding {
  if (zeros.length === 0 && drowned) return { kind: 'cannot-tell' };
  return {
    kind: zeros.length > 0 ? 'roots' : expected.length > 0 ? 'unseen' : 'none-found',
    leaps: leaps.map((s) => located(s, Number.EPSILON * length, digitsInRange(s, length, PRINTED_DIGITS))),
  };
}

/** `expected` are the solutions' values of s, near which roots may hide. */
export function* missGraph(
  shots: Shots,
  range: [number, number],
  expected: number[],
  search: SearchFinding,
): Generator<MissCurve | undefined> {
  const { N, noiseAt, jitterAt } = shots;
  const length = range[1] - range[0];
  const fateOf = remembered(shots.fateOf);
  const at = (s: number): number => fateOf(s).miss;
  const s = yield* withEdges(fateOf, firstSamples(range, expected, shots.places));
  const curve = { s, miss: s.map(at), N };
  if (curve.miss.every(Number.isNaN)) return yield { ...curve, roots: [], finding: { kind: 'no-trajectory' } };
  // The true miss is level then, and the mesh's roots mean nothing.
  if (search.kind === 'continuum') return yield { ...curve, roots: [], finding: search };
  if (search.kind === 'none' && search.resonant) return yield { ...curve, roots: [], finding: { kind: 'resonance' } };
  const found = yield* zerosOf({ at, noiseAt, jitterAt }, s);
  const roots = found.zeros.map((zero) => ({
    ...located(zero.s, zero.width, digitsInRange(zero.s, length, PRINTED_DIGITS)),
    s: zero.s,
  }));
  yield { ...curve, roots, finding: findingOf(found, length, expected) };
}
