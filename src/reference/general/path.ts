import { resolve, thinned } from './adapt';
import { dot, pinned, type Equations } from './equations';
import { atPoints, gridOn, moved, resampled, type Grid } from './grid';
import { lengthIn, sizesOf, unitsOf } from './sizes';

/** Equations whose last constant is a parameter, and which so lack a condition. */
export interface Path {
  equations: Equations;
  /** The change of the parameter that counts as much as a change of the curves by their own size. */
  unitAt(parameter: number): number;
  /** For each entry of z, the least size to measure its changes by. */
  floors?: Float64Array;
  tolerance: number;
  /** A mesh of no more pieces is never thinned. A level solution needs none, but the place of a fork on it does. */
  keptPieces?: number;
}

/** A solution on a path, with the way on from it. */
export interface Station {
  parameter: number;
  grid: Grid;
  /** Of length 1, and laid out as the grid's y. */
  tangent: Float64Array;
  /** The parameter's own part of it, which changes sign at a fold. */
  heading: number;
  /** The sign of the Jacobian's determinant, which changes where another path crosses, and not at a fold. */
  orientation: number;
  /** Gives the length along the tangent of a change of z at the points. */
  row: Float64Array;
  /** The mesh for the next step. */
  breaks: Float64Array;
  iterations: number;
}

const MOST_PIECES = 300;
/** A corrector that needs more started too far from the path. */
const MOST_CORRECTIONS = 10;
/** The tangent may turn by 37° in a step. More could be a jump to another path. */
const LEAST_COSINE = 0.8;
/** An unknown that passes through 0 is measured by this share of the largest. */
const LEAST_SHARE = 1e-2;
/** A path that needs shorter steps has ended. */
const SHORTEST = 1e-5;

/** The solution near `start` that has the same value of `row`. */
function stationNear(path: Path, start: Grid, row: Float64Array, iterations?: number): Station | undefined {
  const { size: n, points } = path.equations;
  const equations = pinned(path.equations, [{ row, value: dot(row, atPoints(start, points)) }]);
  const found = resolve(equations, start, path.tolerance, { pieces: MOST_PIECES, iterations });
  if (typeof found === 'string') return undefined;
  const { grid, sizes, collocation } = found;
  const parameter = grid.y[n - 1];
  const units = unitsOf(
    grid,
    sizes.map((size, e) => Math.max(size, path.floors?.[e] ?? 0)),
    LEAST_SHARE,
  );
  units[n - 1] = path.unitAt(parameter) / Math.sqrt(n);
  const way = new Float64Array(grid.y.length);
  if (!collocation.evaluate(grid, way, units)) return undefined;
  way.fill(0)[grid.breaks.length * n - 1] = 1;
  const length = lengthIn(units, sizesOf(grid, collocation.solve(grid, way)));
  if (!(length < Infinity)) return undefined;
  const tangent = way.map((entry) => entry / length);
  const along = atPoints(gridOn(grid, grid.breaks, tangent), points);
  const weighted = along.map((entry, j) => entry / units[j % n] ** 2);
  const norm = dot(weighted, along);
  return {
    parameter,
    grid,
    tangent,
    heading: tangent[n - 1],
    orientation: collocation.staircase.orientation(),
    row: weighted.map((entry) => entry / norm),
    breaks: grid.breaks.length - 1 <= (path.keptPieces ?? 0) ? grid.breaks : thinned(equations, found, path.tolerance),
    iterations: found.iterations,
  };
}

/** The station at the parameter's value in `start`, heading up or down in it. */
export function firstStation(path: Path, start: Grid, heading: 1 | -1): Station | undefined {
  const row = new Float64Array(path.equations.points.length * start.size);
  row[start.size - 1] = heading;
  return stationNear(path, start, row);
}

/** Keller's pseudo-arclength step: go `length` along the tangent, and correct at right angles to it. */
export function stepFrom(path: Path, from: Station, length: number): Station | undefined {
  const { points } = path.equations;
  const next = stationNear(
    path,
    resampled(moved(from.grid, length, from.tangent), from.breaks),
    from.row,
    MOST_CORRECTIONS,
  );
  const along = ({ row }: Station, { grid, tangent }: Station): number =>
    dot(row, atPoints(gridOn(grid, grid.breaks, tangent), points));
  return next && along(from, next) * along(next, from) > LEAST_COSINE ** 2 ? next : undefined;
}

/** Each further station with the length of the step to it, for as long as the path can be followed. */
export function* stationsFrom(path: Path, start: Station, longest: number): Generator<[Station, number]> {
  let station = start;
  for (let length = longest / 4; length > SHORTEST && !path.equations.budget.exhausted;) {
    const next = stepFrom(path, station, length);
    if (next) yield [(station = next), length];
    length = Math.min(longest, length * (!next ? 0.3 : next.iterations <= 5 ? 2 : 1.2));
  }
}
