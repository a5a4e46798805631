import type { Mapping } from '../../numerics/general/system';
import { altered, termsOf, withConstants, type Equations } from './equations';
import { constantsOf, moved, withValues, type Grid } from './grid';
import { firstStation, stationsFrom, type Path, type Station } from './path';
import { leadersOf, sizesOf, unitsOf } from './sizes';

// Paths through problems that differ from the posed one by a number σ. Wherever σ passes 0, there is a solution.

/** The parameter of a path is this much more than σ, so that it has a size. */
const POSED = 64;
/** Each is tried until the plainest start converges. */
const WEAK = [-2, -5, -9, -14, -20, -30];
const TOLERANCE = 1e-5;
const LONGEST_STEP = { strength: 0.8, release: 0.4 };
const MOST_STEPS = { strength: 400, release: 60 };
/** f is strengthened and weakened by up to e to this power, in case the path turns back. */
const BEYOND = 2.5;
/** A condition is released until an unknown has grown by this factor. */
const MOST_GROWTH = 30;

const sigmaOf = ({ parameter }: Station): number => parameter - POSED;

/** The highest derivatives equal e^σ f. */
function strengthPath(own: Equations): Path {
  const wide = withConstants(own, 1);
  const n = wide.size;
  const count = own.orders.length;
  const f: Mapping = (t, z, values, jacobian) => {
    wide.f(t, z, values, jacobian);
    const strength = Math.exp(z[n - 1] - POSED);
    for (let u = 0; u < count; u++) values[u] *= strength;
  };
  const fz: Mapping = (t, z, values, jacobian) => {
    wide.fz(t, z, values, jacobian);
    const strength = Math.exp(z[n - 1] - POSED);
    for (let u = 0; u < count; u++) {
      for (let j = 0; j < n - 1; j++) jacobian[u * n + j] *= strength;
      jacobian[u * n + n - 1] = values[u] *= strength;
    }
  };
  return { equations: altered(wide, { f, fz }), unitAt: () => 1, tolerance: TOLERANCE };
}

/** One condition is missed by σ times the size of its terms. With one free value, this is the miss curve. */
function releasePath(own: Equations, solution: Grid, condition: number): Path {
  const wide = withConstants(own, 1);
  const units = unitsOf(solution, sizesOf(solution));
  const size = termsOf(own, solution, units)[condition];
  const g: Mapping = (t, z, values, jacobian) => {
    wide.g(t, z, values, jacobian);
    values[condition] -= size * (z[own.size] - POSED);
    jacobian[condition * z.length + own.size] = -size;
  };
  const unitAt = (parameter: number): number => 1 + Math.abs(parameter - POSED);
  return { equations: altered(wide, { g }), unitAt, floors: units, tolerance: TOLERANCE };
}

const stationAt = (path: Path, grid: Grid, sigma: number, heading: 1 | -1): Station | undefined =>
  firstStation(path, withValues(grid, [...constantsOf(grid), POSED + sigma]), heading);

/** Yields a start wherever the path passes σ = 0, and nothing at other steps. Gives the station at which it `leaves`. */
function* crossings(
  path: Path,
  start: Station | undefined,
  kind: keyof typeof MOST_STEPS,
  leaves: (station: Station) => boolean,
): Generator<Grid | undefined, Station | undefined> {
  if (!start) return undefined;
  let before = start;
  let steps = 0;
  for (const [station] of stationsFrom(path, start, LONGEST_STEP[kind])) {
    const nearer = Math.abs(sigmaOf(before)) < Math.abs(sigmaOf(station)) ? before : station;
    const passes = steps++ > 0 && sigmaOf(before) * sigmaOf(station) < 0;
    const crossing = passes && moved(nearer.grid, -sigmaOf(nearer) / nearer.heading, nearer.tangent);
    yield crossing ? withValues(crossing, constantsOf(crossing).slice(0, -1)) : undefined;
    if (leaves(station)) return station;
    if (steps > MOST_STEPS[kind]) break;
    before = station;
  }
  return undefined;
}

const outside =
  (lowest: number) =>
  (station: Station): boolean =>
    sigmaOf(station) < lowest || sigmaOf(station) > BEYOND;

/** From a weak f up to the real one. True if the path turned back for good, which is a sign that there is no solution. */
export function* strengthening(equations: Equations, start: Grid): Generator<Grid | undefined, boolean> {
  const path = strengthPath(equations);
  for (const sigma of WEAK) {
    const first = stationAt(path, start, sigma, 1);
    const last = yield* crossings(path, first, 'strength', outside(sigma - 1));
    if (first) return last !== undefined && sigmaOf(last) < sigma;
    yield;
  }
  return false;
}

/** The paths from a solution, each both ways: in the strength of f, and with one of the `conditions` released. */
export function pathsFrom(
  equations: Equations,
  solution: Grid,
  conditions: number[],
): (() => Generator<Grid | undefined>)[] {
  const units = unitsOf(solution, sizesOf(solution));
  const hasGrown = ({ grid }: Station): boolean => {
    const sizes = sizesOf(grid);
    return leadersOf(solution).some((e) => sizes[e] > MOST_GROWTH * units[e]);
  };
  const bothWays = (
    path: Path,
    kind: keyof typeof MOST_STEPS,
    leaves: (station: Station) => boolean,
  ): (() => Generator<Grid | undefined>)[] =>
    ([1, -1] as const).map((heading) => () => crossings(path, stationAt(path, solution, 0, heading), kind, leaves));
  return [
    ...bothWays(strengthPath(equations), 'strength', outside(-BEYOND)),
    ...conditions.flatMap((condition) => bothWays(releasePath(equations, solution, condition), 'release', hasGrown)),
  ];
}
