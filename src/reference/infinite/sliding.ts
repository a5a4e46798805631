import { offsetsOf, type Mapping, type System } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { last, maxAbs, maxDistance } from '../../numerics/vectors';
import { fitted, resolve } from '../general/adapt';
import { curvesOf } from '../general/curves';
import { altered, pinned, withConstants } from '../general/equations';
import { constantsOf, sampled, type Grid, type Shape } from '../general/grid';
import { FOR_A_PATH } from '../general/steps';
import { anyEntries, distanceOf, waysOf } from './cuts';
import { followOut, type Manner } from './outward';
import { meshOf, solvedOn, type Cut } from './stage';

// A wall far from the ends is barely held in its place, and Newton's method throws it about. So it is pinned, with the
// friction that this takes as one more constant, and the pin is moved until it takes none.

const TOLERANCE = 1e-6;
const MOST_PIECES = 200;
const MOST_MOVES = 30;
/** The pin first moves by this share of the wall's width, and is in its place once it moves by less than the second. */
const MOVES = { first: 0.2, last: 1e-4 };
/** It moves by at most this share of its distance from the finite points, or the wall's width. */
const LONGEST_MOVE = 0.4;

/** A friction within its error of 0 is none, if it is below this too. */
const NO_FRICTION = 1e-9;
/** A curve that would take this many times the interval to cross its own size is level. */
const WIDEST = 100;

interface Wall {
  x: number;
  entry: number;
  value: number;
  width: number;
}

/** Where an unknown is steepest for its size, on a mesh that holds it. */
function wallIn(grid: Grid): Wall | undefined {
  const { size: n, breaks } = grid;
  const curves = curvesOf(grid);
  let wall: Wall | undefined;
  for (const entry of offsetsOf(grid)) {
    const values = breaks.map((_, i) => grid.y[i * n + entry]);
    const size = maxAbs(values);
    for (let i = 1; i < breaks.length; i++) {
      const width = (size * (breaks[i] - breaks[i - 1])) / Math.abs(values[i] - values[i - 1]);
      const x = (breaks[i - 1] + breaks[i]) / 2;
      if (width < (wall?.width ?? WIDEST * (last(breaks) - breaks[0])))
        wall = { x, entry, value: valueAt(curves[entry], x), width };
    }
  }
  return wall;
}

/** With the wall's value held at its x. The last constant is 1 more than the friction over the wall's width, so that it has a size. */
function heldAt({ system, equations: own, complete }: Cut, { x, entry, value, width }: Wall): Cut {
  const { orders, size: n } = own;
  const points = [...own.points, x].sort((one, other) => one - other);
  const at = points.indexOf(x);
  const others = new Float64Array(own.points.length * n);
  const byOthers = new Float64Array(n * others.length);
  const placeOf = (j: number): number => (j < at * n ? j : j + n);
  const g: Mapping = (t, z, values, jacobian) => {
    others.forEach((_, j) => (others[j] = z[placeOf(j)]));
    own.g(t, others, values, byOthers);
    byOthers.forEach(
      (slope, k) => (jacobian[Math.floor(k / others.length) * z.length + placeOf(k % others.length)] = slope),
    );
  };
  const anchors = [...own.anchors, x].sort((one, other) => one - other);
  const wide = withConstants({ ...own, points, anchors, g }, 1);
  const tops = offsetsOf(own).map((first, u) => first + orders[u] - 1);
  const fz: Mapping = (t, z, values, jacobian) => {
    wide.fz(t, z, values, jacobian);
    tops.forEach((top, u) => {
      values[u] += ((z[n] - 1) * z[top]) / width;
      jacobian[u * (n + 1) + top] += (z[n] - 1) / width;
      jacobian[u * (n + 1) + n] = z[top] / width;
    });
  };
  const row = new Float64Array(points.length * (n + 1));
  row[at * (n + 1) + entry] = 1;
  const equations = pinned(altered(wide, { f: fz, fz }), [{ row, value }]);
  const frame = { size: n + 1, points, constants: [...system.constants, 1], linear: false };
  return { system: { ...system, ...frame, f: fz, fz, g: equations.g }, equations, complete };
}

/** The curves of a grid, moved along x, and level beyond its ends. */
function shifted({ a, b }: System, grid: Grid, shift: number): Shape {
  const curves = curvesOf(grid);
  const constants = constantsOf(grid);
  return (x, z) => {
    curves.forEach((curve, e) => (z[e] = valueAt(curve, Math.max(a, Math.min(b, x - shift)))));
    for (let e = curves.length; e < z.length; e++) z[e] = constants[e - curves.length] ?? 1;
  };
}

/** The cut with the wall pinned at its x, and a start there from a shape. */
function pinnedStart(cut: Cut, wall: Wall, places: number[], shape: Shape): [Cut, Grid] {
  const held = heldAt(cut, wall);
  const { equations } = held;
  return [held, fitted(equations, sampled(equations, meshOf(equations, places), shape), shape)];
}

/** A start like this one with its wall where the equations want it, by the secant method. Yields after each move. */
export function* slid(cut: Cut, start: Grid): Generator<undefined, Grid | undefined> {
  const { system, equations } = cut;
  const wall = wallIn(start);
  if (!wall) return undefined;
  let latest: { x: number; grid: Grid; friction?: number } = { x: wall.x, grid: start };
  let move = 0;
  equations.budget.allow(FOR_A_PATH);
  for (let count = 0; count < MOST_MOVES; count++) {
    const x = latest.x + move;
    if (!(x > system.a && x < system.b)) break;
    const places = [...start.breaks].map((at) => at + x - wall.x);
    const [held, grid] = pinnedStart(cut, { ...wall, x }, places, shifted(system, latest.grid, move));
    const solved = resolve(held.equations, grid, TOLERANCE, { pieces: MOST_PIECES });
    yield;
    if (typeof solved === 'string') {
      if (move === 0) break;
      move /= 3;
      continue;
    }
    const friction = solved.grid.y[system.size] - 1;
    const wanted =
      latest.friction === undefined ? MOVES.first * wall.width : (friction * move) / (latest.friction - friction);
    latest = { x, grid: solved.grid, friction };
    if (!(Math.abs(wanted) > MOVES.last * wall.width))
      return sampled(equations, solved.grid.breaks, shifted(system, solved.grid, 0));
    const longest = LONGEST_MOVE * Math.max(wall.width, distanceOf(waysOf(system), x));
    move = Math.sign(wanted) * Math.min(Math.abs(wanted), longest);
  }
  return undefined;
}

/** Whether nothing marks a place on the whole line: there is no finite point, and x is not in the equations. */
export function isPlaceless({ infinite, points, size, orders, f, outline }: System): boolean {
  if (!infinite?.a || !infinite.b || points.length > 2 || outline.switches.length + outline.shapes.length > 0)
    return false;
  const z = anyEntries(size);
  const [here, there] = [0.37, -1.9].map((x) => {
    const values = new Float64Array(orders.length);
    f(x, z, values, new Float64Array(orders.length * size));
    return values;
  });
  return maxDistance(here, there) === 0;
}

/**
 * For a placeless problem: whether a start leads to a wall that takes no friction, and so may stand anywhere. Nothing
 * if it has no wall.
 */
export function* slidesFreely(cut: Cut, start: Grid, manner: Manner): Generator<undefined, boolean | undefined> {
  const { system } = cut;
  const wall = wallIn(start);
  if (!wall) return undefined;
  const first = solvedOn(...pinnedStart(cut, wall, [...start.breaks], shifted(system, start, 0)));
  if (typeof first === 'string') return false;
  const ending = yield* followOut(first, manner);
  if (ending.kind !== 'limit') return false;
  const { constants, errorEstimates } = ending.solution;
  return Math.abs(last(constants) - 1) <= Math.min(last(errorEstimates), NO_FRICTION);
}
