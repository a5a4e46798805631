import type { Mapping } from '../../numerics/general/system';
import { altered, withConstants, type Equations } from './equations';
import { constantsOf, moved, withValues, type Grid } from './grid';
import { firstStation, stationsFrom, type Path, type Station } from './path';

// Continuation in the strength of f: the highest derivatives equal e^σ f, and the problem as posed has σ = 0.

/** Each is tried until the plainest start converges. */
const WEAK = [-2, -5, -9, -14, -20, -30];
const TOLERANCE = 1e-5;
const LONGEST_STEP = 0.8;
const MOST_STEPS = 400;
/** A path is followed this far from σ = 0, in case it turns back. */
const BEYOND = 2.5;

export function strengthPath(own: Equations): Path {
  const wide = withConstants(own, 1);
  const n = wide.size;
  const count = own.orders.length;
  const f: Mapping = (t, z, values, jacobian) => {
    wide.f(t, z, values, jacobian);
    const strength = Math.exp(z[n - 1]);
    for (let u = 0; u < count; u++) values[u] *= strength;
  };
  const fz: Mapping = (t, z, values, jacobian) => {
    wide.fz(t, z, values, jacobian);
    const strength = Math.exp(z[n - 1]);
    for (let u = 0; u < count; u++) {
      for (let j = 0; j < n - 1; j++) jacobian[u * n + j] *= strength;
      jacobian[u * n + n - 1] = values[u] *= strength;
    }
  };
  return { equations: altered(wide, { f, fz }), unitAt: () => 1, tolerance: TOLERANCE };
}

const stationAt = (path: Path, grid: Grid, strength: number, heading: 1 | -1): Station | undefined =>
  firstStation(path, withValues(grid, [...constantsOf(grid), strength]), heading);

/** Yields a start wherever the path passes σ = 0, and nothing at other steps. True if it left below `lowest`. */
function* crossings(path: Path, start: Station, lowest: number): Generator<Grid | undefined, boolean> {
  let before = start;
  let steps = 0;
  for (const [station] of stationsFrom(path, start, LONGEST_STEP)) {
    const { parameter, heading, grid, tangent } =
      Math.abs(before.parameter) < Math.abs(station.parameter) ? before : station;
    const crossing = before.parameter * station.parameter < 0 && moved(grid, -parameter / heading, tangent);
    yield crossing ? withValues(crossing, constantsOf(crossing).slice(0, -1)) : undefined;
    if (station.parameter < lowest) return true;
    if (station.parameter > BEYOND || ++steps > MOST_STEPS) break;
    before = station;
  }
  return false;
}

/** From a weak f up to the real one. True if the path turned back for good, which is a sign that there is no solution. */
export function* strengthening(equations: Equations, start: Grid): Generator<Grid | undefined, boolean> {
  const path = strengthPath(equations);
  for (const strength of WEAK) {
    const station = stationAt(path, start, strength, 1);
    if (station) return yield* crossings(path, station, strength - 1);
    yield;
  }
  return false;
}

/** From a solution, both ways. A path that folds leads to another. */
export function* aroundFolds(equations: Equations, solution: Grid): Generator<Grid | undefined> {
  const path = strengthPath(equations);
  for (const heading of [1, -1] as const) {
    const station = stationAt(path, solution, 0, heading);
    if (station) yield* crossings(path, { ...station, parameter: 0 }, -BEYOND);
  }
}
