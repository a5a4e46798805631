import type { Frame } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import type { Spectrum, SystemReference, SystemSolution } from '../../reference/general/types';
import { withinCut } from '../../reference/infinite/withinCut';

/** A mode takes its scale from a value that is at least this many times its own error. */
const WELL_KNOWN = 1e4;

/** A multiple of a mode. Its eigenvalue stays. */
export function scaledMode(mode: SystemSolution, factor: number): SystemSolution {
  const times = (list: Float64Array): Float64Array => list.map((value) => factor * value);
  return {
    ...mode,
    curves: mode.curves.map((curve) => ({ ...curve, coefficients: times(curve.coefficients) })),
    values: mode.values.map(times),
    errorEstimates: mode.errorEstimates.map((error, j) => (j < mode.curves.length ? Math.abs(factor) * error : error)),
  };
}

const scaleConditionOf = ({ fixed, size }: Frame): Frame['fixed'][number] | undefined =>
  fixed.find(({ condition }) => condition === size - 1);

export function isInTeachingScale({ values }: SystemSolution, frame: Frame): boolean {
  const scale = scaleConditionOf(frame);
  return scale !== undefined && Math.abs(values[scale.entry][0] / scale.value - 1) < 1 / WELL_KNOWN;
}

/** The multiple that meets the last condition. None does if that entry is 0 at a, and at a cut it depends on the cut. */
function inTeachingScale(mode: SystemSolution, frame: Frame): SystemSolution {
  const scale = scaleConditionOf(frame);
  if (!scale || frame.infinite?.a) return mode;
  const column = mode.values[scale.entry];
  const roundOff = Number.EPSILON * maxAbs(column);
  const isKnown = Math.abs(column[0]) > WELL_KNOWN * (mode.errorEstimates[scale.entry] + roundOff);
  return isKnown ? scaledMode(mode, scale.value / column[0]) : mode;
}

function taughtSolution(solution: SystemSolution, frame: Frame, spectrum?: Spectrum): SystemSolution {
  const within = frame.infinite ? withinCut(solution, frame.a, frame.b) : solution;
  if (!frame.modes) return within;
  return { ...inTeachingScale(within, frame), ...(spectrum?.sought === 'positive' && { eitherSign: true }) };
}

const known = new WeakMap<object, { a: number; b: number; taught: unknown }>();

/** What was made of `posed` for the last cut. The page tells by identity whether anything has changed. */
function once<T extends object>(posed: T, { a, b }: Frame, make: () => T): T {
  const last = known.get(posed);
  if (last?.a === a && last.b === b) return last.taught as T;
  const taught = make();
  known.set(posed, { a, b, taught });
  return taught;
}

/** A search as the teaching methods see it: within the cut, and with modes in their scale where that is possible. */
export function asTaught<Search extends Pick<SystemReference, 'solutions' | 'spectrum'>>(
  search: Search,
  frame: Frame,
): Search {
  if (!frame.infinite && !frame.modes) return search;
  const { solutions, spectrum } = search;
  return once(search, frame, () => ({
    ...search,
    solutions: once(solutions, frame, () => solutions.map((solution) => taughtSolution(solution, frame, spectrum))),
  }));
}
