import { Breakdown, usableDivisor } from '../methods/breakdown';
import { uses } from '../methods/catalog';
import { readDiagonal } from '../methods/derivativeFree';
import { differenceEquations } from '../methods/differenceEquations';
import { Matrix } from '../methods/matrix';
import { setupOf, varied, type Task } from '../methods/run';
import { divisorScale, shooter } from '../methods/trajectory';
import { courseFor, indexAlong } from '../numerics/course';
import { maxAbs, maxDistance } from '../numerics/vectors';

/** The theorem (39): projection's correction y is the rule's z, times −E/l. */
interface Measured {
  z: Float64Array;
  y: Float64Array;
  factor: number;
  /** The largest distance between the stretched z and y, over y's height. It does not depend on E. */
  share: number;
}

export interface Stretch extends Measured {
  /** What that distance is. A mesh error is one that was seen to fall with h. */
  kind: 'round-off' | 'mesh-error' | 'cannot-tell';
  distance: number;
}

/** Solving with L amplifies round-off by N². */
const roundOff = (N: number): number => 4 * N * N * Number.EPSILON;

/** A mesh error falls at least by this factor when h is halved: 2 at first order, less some slack. */
const FALL = 1.5;

/** Beyond this many points, the mesh to compare with is the coarser one. */
const MOST_DOUBLED = 2001;

function measure(task: Task, slope: number, firstSlope: number): Measured | undefined {
  const { problem, settings } = task;
  const { f, fqp } = problem.equation;
  const setup = setupOf(task);
  const course = courseFor(task);
  const shoot = shooter(problem, setup);
  const hasRule = uses(settings.method, 'linearization');
  const takesTerms = !hasRule || setup.rule(0);
  const termsAt = !hasRule || setup.rule(1) ? slope : firstSlope;
  try {
    const { miss } = shoot(f, slope);
    const termsFrom = shoot(f, termsAt);
    const L = hasRule
      ? differenceEquations(problem, setup).matrixAt(termsFrom.u, takesTerms)
      : new Matrix(problem, setup);
    if (!hasRule) readDiagonal(L, termsFrom);
    const { z, l } = takesTerms ? shoot(fqp, termsAt) : termsFrom;
    usableDivisor(l, divisorScale(course));
    const G = new Float64Array(settings.N);
    G[indexAlong(course, settings.N, settings.N - 1)] = 1;
    const perMiss = L.solve(G);
    const share =
      maxDistance(
        perMiss,
        z.map((value) => value / l),
      ) / maxAbs(perMiss);
    return { z, y: perMiss.map((value) => -miss * value), factor: -miss / l, share };
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}

/** For the shot from `slope`, in a run that began at `firstSlope`. Nothing if z, l or y does not exist. */
export function* stretchOf(task: Task, slope: number, firstSlope: number): Generator<undefined, Stretch | undefined> {
  const { N } = task.settings;
  yield;
  const own = measure(task, slope, firstSlope);
  if (!own || !Number.isFinite(own.share + own.factor)) return undefined;
  const found = { ...own, distance: own.share * maxAbs(own.y) };
  if (own.share <= roundOff(N)) return { ...found, kind: 'round-off' };
  yield;
  const finer = N <= MOST_DOUBLED;
  const other = measure(varied(task, { N: finer ? 2 * N - 1 : Math.ceil(N / 2) }), slope, firstSlope)?.share ?? NaN;
  return { ...found, kind: (finer ? own.share / other : other / own.share) >= FALL ? 'mesh-error' : 'cannot-tell' };
}
