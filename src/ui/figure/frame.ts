import { fixedValue } from '../../numerics/problem';
import { last } from '../../numerics/vectors';
import type { Solution } from '../../reference/types';
import { reachedLimit } from '../../store/errors';
import type { Result } from '../../store/state';
import type { Frame } from '../plot/marks';
import { extent, padded } from '../plot/scale';
import { superposed } from './phases';

type Range = [number, number];

/** How far outside the solution's range, in units of that range, a curve may go and still be framed. */
const ITERATE_REACH = 5;
const SOLUTION_REACH = 60;
const FRAMED_SOLUTIONS = 7;

const extents = new WeakMap<Float64Array, Range>();

function rangeOf(u: Float64Array): Range {
  if (!extents.has(u)) extents.set(u, extent(u));
  return extents.get(u) as Range;
}

/** The range of a curve without the few values at which it runs away. */
function bulkOf(u: Float64Array): Range {
  const stride = Math.ceil(u.length / 500);
  const values = u.filter((value, i) => i % stride === 0 && Number.isFinite(value)).sort();
  const bulk = extent(values.subarray(values.length * 0.15, Math.ceil(values.length * 0.85)));
  return within(rangeOf(u), bulk, 2) ? rangeOf(u) : bulk;
}

function within([low, high]: Range, [from, to]: Range, reach: number): boolean {
  return low >= from - reach * (to - from) && high <= to + reach * (to - from);
}

/** One frame for the whole run. It holds the solutions and the tame iterates; a wild one leaves it. */
export function frameOf(
  { job: { problem }, history, reading }: Result,
  nearest: Solution | undefined,
  others: Solution[],
): Frame {
  const { iterates } = history;
  const first = iterates.at(0);
  const targets = [nearest?.u, reachedLimit(history) ? last(iterates).u : undefined].filter((u) => u !== undefined);
  const anchors = [fixedValue(problem.left) ?? first?.u[0] ?? NaN, fixedValue(problem.right) ?? NaN];
  let core = extent(anchors, ...targets.map(rangeOf));
  const [low, high] = first ? bulkOf(first.u) : core;
  const flat = !(core[1] - core[0] > 1e-6 * Math.max(Math.abs(core[0]), Math.min(high - low, 1e3)));
  if (flat || (targets.length === 0 && within([low, high], core, SOLUTION_REACH))) core = extent(core, [low, high]);
  // Where even the first iterate is flat, the next ones give the only scale there is.
  for (const { u } of iterates.slice(1, 3)) if (core[0] === core[1]) core = extent(core, bulkOf(u));

  const curves = [
    ...iterates.flatMap(({ u, projection }) => (projection ? [u, projection] : [u])),
    ...(first ? superposed(first).map(({ u }) => u) : []),
  ].map(rangeOf);
  const span = core[1] - core[0];
  const reached = (value: number, side: 0 | 1): number =>
    within([value, value], core, ITERATE_REACH)
      ? value
      : core[side] + (side - 0.5) * span * Number(side ? value > core[1] : value < core[0]);
  const framed = curves.flatMap(([low, high]) => [reached(low, 0), reached(high, 1)]);
  const run = extent(core, framed);
  // Of very many solutions, only the smallest may widen the frame much.
  const solutions = others
    .map(({ u }) => rangeOf(u))
    .sort((one, other) => Math.max(...one.map(Math.abs)) - Math.max(...other.map(Math.abs)))
    .filter((range, i) => (i < FRAMED_SOLUTIONS ? flat || within(range, run, SOLUTION_REACH) : within(range, run, 1)));
  return {
    x: { range: padded([problem.a, problem.b], 0.025), title: reading.names.x },
    y: { range: padded(extent(run, ...solutions), 0.1), title: reading.names.u },
    spare: iterates.at(0)?.miss === undefined ? 20 : 58,
  };
}
