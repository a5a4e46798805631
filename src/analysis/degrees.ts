import { referenceNoise } from '../findings/noise';
import { varied, type Task } from '../methods/run';
import type { PointsName } from '../numerics/polynomial';
import type { Solution } from '../reference/types';
import { AGREEING_MARGIN, errorOn, type MeshError } from './meshStudy';

/** A limit's error at one degree. */
interface Reached {
  degree: number;
  error: number;
}

/** How the error of collocation's limit goes with the degree. */
export interface DegreeSeries {
  points: PointsName;
  degrees: number[];
  /** NaN where there is no limit, or one nearer to another solution. */
  errors: number[];
  /** The first that cannot be told from noise, or else the least. Missing if no degree has a limit. */
  best?: Reached & { isNoise: boolean };
  /** The largest at a higher degree, if that is clearly larger. */
  worst?: Reached;
  /** From this degree on, none has a limit. */
  lostFrom?: number;
}

const DEGREES = [2, 3, 4, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 64, 96, 128];
/** Errors are measured on this many points, which see between those of the highest degree. */
const POINTS = 401;
/** An error this many times another is clearly larger. */
const CLEARLY = 100;

function seriesOf(points: PointsName, found: MeshError[], noise: number): DegreeSeries {
  const errors = found.map(({ error }) => error);
  const reached = DEGREES.map((degree, i) => ({ degree, error: errors[i] })).filter(({ error }) => error >= 0);
  const inNoise = reached.find(({ error }) => error <= noise);
  const best = inNoise ?? reached.toSorted((one, other) => one.error - other.error).at(0);
  const [worst] = reached
    .filter(({ degree }) => best && degree > best.degree)
    .sort((one, other) => other.error - one.error);
  return {
    points,
    degrees: DEGREES,
    errors,
    best: best && { ...best, isNoise: best === inNoise },
    worst: best && worst?.error > CLEARLY * Math.max(best.error, noise) ? worst : undefined,
    lostFrom: best && DEGREES.at(errors.findLastIndex((error) => error >= 0) + 1),
  };
}

/** For Chebyshev's points, and for uniform ones. Each run starts at the solution, and may end far from it. */
export function* degreeStudy(task: Task, solution: Solution, others: Solution[]): Generator<undefined, DegreeSeries[]> {
  const found: Record<PointsName, MeshError[]> = { chebyshev: [], uniform: [] };
  for (const points of ['chebyshev', 'uniform'] as const)
    for (const degree of DEGREES)
      yield void found[points].push(errorOn(varied(task, { degree, points, N: POINTS }), solution, others, Infinity));
  const known = found.chebyshev.filter(({ error }) => error >= 0);
  // A limit that agrees with the solution bounds its error, which may be far under its own estimate.
  const ofSolution = Math.min(referenceNoise(solution), ...known.map(({ error }) => AGREEING_MARGIN * error));
  const noise = ofSolution + (known.length > 0 ? Math.min(...known.map(({ roundOff }) => roundOff)) : 0);
  return [seriesOf('chebyshev', found.chebyshev, noise), seriesOf('uniform', found.uniform, noise)];
}
