import type { Frame, System } from '../../numerics/general/system';
import { last } from '../../numerics/vectors';
import { leadersOf } from '../general/sizes';
import { range } from '../legendre';

/** An infinite end: the finite place from which it is reached, and which way. */
export interface Way {
  origin: number;
  outward: 1 | -1;
}

export function waysOf({ points, infinite }: Frame): Way[] {
  const finite = points.slice(infinite?.a ? 1 : 0, infinite?.b ? -1 : undefined);
  const ways: Way[] = [];
  if (infinite?.a) ways.push({ origin: finite[0] ?? 0, outward: -1 });
  if (infinite?.b) ways.push({ origin: last(finite) ?? 0, outward: 1 });
  return ways;
}

export const placeOn = ({ origin, outward }: Way, distance: number): number => origin + outward * distance;

/** How far x is along the way that it lies on. Between the origins it is not positive. */
export const distanceOf = (ways: Way[], x: number): number =>
  Math.max(...ways.map(({ origin, outward }) => outward * (x - origin)));

export const cutOn = ({ a, b }: Frame, { outward }: Way): number => (outward > 0 ? b : a);

/** How far the farther cut is from its origin. */
export const reachOf = (frame: Frame): number =>
  Math.max(...[frame.a, frame.b].map((end) => distanceOf(waysOf(frame), end)));

function withCuts(system: System, distanceOn: (way: Way) => number): System {
  const points = [...system.points];
  for (const way of waysOf(system)) points[way.outward > 0 ? points.length - 1 : 0] = placeOn(way, distanceOn(way));
  return { ...system, a: points[0], b: last(points), points };
}

export const cutAt = (system: System, reach: number): System => withCuts(system, () => reach);

export const movedOut = (system: System, factor: number): System =>
  withCuts(system, (way) => factor * Math.abs(cutOn(system, way) - way.origin));

/** Values with nothing special about them, at which to see what a function depends on. */
export const anyEntries = (length: number): Float64Array =>
  Float64Array.from({ length }, (_, j) => 0.5 + 0.3 * Math.sin(j));

/** For each condition, the entries of z that it takes at each infinite end. */
export function namedAtInfinity({ size, points, infinite, g }: System): { a: number[]; b: number[] }[] {
  const z = anyEntries(points.length * size);
  const jacobian = new Float64Array(size * z.length);
  g(NaN, z, new Float64Array(size), jacobian);
  const namedBy = (i: number, p: number): number[] =>
    range(size).filter((e) => jacobian[i * z.length + p * size + e] !== 0);
  return range(size).map((i) => ({
    a: infinite?.a ? namedBy(i, 0) : [],
    b: infinite?.b ? namedBy(i, points.length - 1) : [],
  }));
}

/** The same for all conditions together. */
export function heldAtInfinity(system: System): { a: number[]; b: number[] } {
  const named = namedAtInfinity(system);
  return { a: named.flatMap(({ a }) => a), b: named.flatMap(({ b }) => b) };
}

/** The entries that must settle: each unknown and constant, and each derivative that a condition at infinity names. */
export function watchedEntries(system: System): number[] {
  const { a, b } = heldAtInfinity(system);
  return [...new Set([...leadersOf(system), ...a, ...b])];
}
