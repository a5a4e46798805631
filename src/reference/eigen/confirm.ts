import { offsetsOf } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { halved } from '../general/adapt';
import { sizesOf } from '../general/sizes';
import { absorb } from './arnoldi';
import { soughtOn, type Bearing } from './bearing';
import type { Climb, Level } from './climb';
import { Pencil } from './pencil';
import { resolveModes, type Resolved } from './resolve';
import { samplesOf } from './samples';

/** A level that was found on two meshes. */
export interface Confirmed extends Level {
  /** Of μ. */
  error: number;
  /** The same as a share of the larger of |μ| and the levels' mean distance. */
  share: number;
  /** Of the mode, as a share of its size. */
  modeError: number;
}

export interface Checked {
  /** On the mesh that was good enough. */
  coarse: Resolved;
  levels: Confirmed[];
  ending: Climb['ending'];
}

/** The error to reach, as for any solution. */
const TARGET = 1e-9;
export const FIRST_TOLERANCE = 1e-7;
/** Beside a singular end, halving may gain as little as a fifth. */
const ROUGH_LOSS = 4;
const ROUNDINGS = 50;
/** Modes this share of the mean distance apart may have traded places between the meshes. */
const CLUSTER = 1e-4;
/** Eigenvalues within so many of their errors cannot be told apart, and any mixture of their modes is a mode. */
const DOUBLE = 10;

/** All unknowns at the Gauss points, each by the size that it has in `like`. */
function flattened({ mode }: Pick<Level, 'mode'>, like: Level): Float64Array {
  const all = sizesOf(like.mode);
  const sizes = offsetsOf(mode).map((e) => all[e]);
  const least = 1e-6 * maxAbs(sizes);
  return Float64Array.from(samplesOf(mode).flatMap((values, u) => [...values.map((v) => v / (sizes[u] + least))]));
}

/** How far a mode is from all mixtures of these coarser ones. */
function distanceFrom(level: Level, coarser: Level[]): number {
  const basis: Float64Array[] = [];
  for (const { mode } of coarser) absorb(basis, flattened({ mode: halved(mode) }, level));
  const own = flattened(level, level);
  const size = maxAbs(own);
  const known = basis.length;
  const rest = absorb(basis, own)[known] ?? 0;
  return (rest * maxAbs(own)) / size;
}

function* check(bearing: Bearing, coarse: Resolved): Generator<undefined, Checked> {
  const { equations, polynomial, zero } = coarse.pencil;
  const pencil = new Pencil(equations, polynomial, halved(zero).breaks);
  const fine = yield* soughtOn(pencil, bearing, []);
  const between = (one: Level, other: Level): number => Math.hypot(one.mu - other.mu, one.imaginary - other.imaginary);
  const all = fine.wanted.map(({ mu }) => mu);
  const distance = Math.max((Math.max(...all) - Math.min(...all)) / all.length, pencil.spacing);
  // Each coarse level serves once, so one that only the finer mesh has is left without a twin.
  const unpaired = new Set(coarse.levels);
  const levels = fine.wanted.map((level) => {
    const [twin] = [...unpaired].sort((one, other) => between(level, one) - between(level, other));
    unpaired.delete(twin);
    const scale = Math.max(Math.hypot(level.mu, level.imaginary), distance);
    const error =
      (twin ? ROUGH_LOSS * between(level, twin) : Infinity) + level.noise + ROUNDINGS * Number.EPSILON * scale;
    const near = coarse.levels.filter((other) => other === twin || between(level, other) < CLUSTER * distance);
    const gaps = fine.levels.map((other) => between(level, other)).filter((gap) => gap > DOUBLE * error);
    const mixing = error / Math.min(distance, ...gaps);
    const modeError = level.imaginary === 0 ? distanceFrom(level, near) + mixing : 0;
    return { ...level, error, share: error / scale, modeError };
  });
  const last = all[all.length - 1];
  const isLost = (level: Level): boolean =>
    unpaired.has(level) &&
    level.imaginary === 0 &&
    Math.abs(level.mu - (last + all[0]) / 2) < (last - all[0]) / 2 - CLUSTER * distance;
  return { coarse, levels, ending: coarse.wanted.some(isLost) ? 'failed' : fine.ending };
}

const worstOf = ({ levels }: Checked): number => maxAbs(levels.map(({ share }) => share));

/** Checks the levels on a mesh twice as fine, and refines for as long as that helps. */
export function* confirm(bearing: Bearing, start: Resolved): Generator<undefined, Checked> {
  let best = yield* check(bearing, start);
  for (let round = 1; round < 4 && !(worstOf(best) <= TARGET); round++) {
    const { equations, zero } = best.coarse.pencil;
    const breaks = worstOf(best) > FIRST_TOLERANCE ? halved(zero).breaks : zero.breaks;
    const coarse = yield* resolveModes(equations, bearing, breaks, FIRST_TOLERANCE / 100 ** round, best.levels);
    const next = coarse && (yield* check(bearing, coarse));
    if (!next || next.ending === 'failed') break;
    const improved = worstOf(next) < worstOf(best) / 2;
    if (worstOf(next) < worstOf(best)) best = next;
    if (!improved) break;
  }
  return best;
}
