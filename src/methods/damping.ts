import { euclidean, maxAbs } from '../numerics/vectors';
import type { Damped, Drawn, Shot, Try } from './iterates';
import { Halt } from './loop';
import { LEAST_SHARE, slightShare } from './thresholds';
import type { Settings } from './types';

/** The curves of rejected tries are kept for the figure: so many of a step, and so many values of a run. */
const MOST_KEPT = { tries: 4, values: 2e6 };

/** What damping reads of the place that a step leads to. */
interface Residual<Shape> {
  norm: number;
  shape: Shape;
  /** Whether the step is so short that round-off could decide the comparison. */
  isSlight?: boolean;
}

/** Takes the step from the iterate `from`, which stands `here`. `along` gives the place after the share t of it. */
export type Damp<Place, Shape> = <P extends Place>(from: Damped<Shape>, here: Place, along: (t: number) => P) => P;

/**
 * Takes t = 1, ½, ¼, … until the residual falls, and notes its tries on the iterate. Without damping, t is 1.
 * `size` values of a shape stand at each mesh point.
 */
export function damper<Place, Shape>(
  { damping, N }: Pick<Settings, 'damping' | 'N'>,
  residualAt: (place: Place) => Residual<Shape>,
  size = 1,
  shapeOfFailed = (iterate: unknown): Shape => iterate as Shape,
): Damp<Place, Shape> {
  let room = MOST_KEPT.values / (N * size);
  return (from, here, along) => {
    if (damping === 'none') return along(1);
    const before = residualAt(here).norm;
    const tries: Try<Shape>[] = [];
    for (let t = 1; ; t /= 2) {
      const tried: Try<Shape> = { norm: NaN };
      tries.push(tried);
      from.damping = { before, tries, share: t };
      const kept = (shape?: Shape): Shape | undefined =>
        tries.length <= MOST_KEPT.tries && --room >= 0 ? shape : undefined;
      try {
        const place = along(t);
        const { norm, shape, isSlight } = residualAt(place);
        tried.norm = norm;
        if (norm < before || isSlight || t === LEAST_SHARE) return place;
        tried.shape = kept(shape);
      } catch (error) {
        if (!(error instanceof Halt) || t === LEAST_SHARE) throw error;
        tried.shape = kept(error.shot && shapeOfFailed(error.shot));
      }
    }
  };
}

/** The residual of a shot is its miss. */
export function shotDamper(settings: Settings): <S extends Shot>(from: Shot, along: (t: number) => S) => S {
  const damp = damper(settings, ({ u, miss }: Shot) => ({ norm: Math.abs(miss), shape: { u } }));
  return (from, along) => damp(from, from, along);
}

/** The values of a curve, with the full step that led to them and what they leave of its equations. */
export interface Corrected {
  u: Float64Array;
  step?: number;
  G: Float64Array;
  /** Why there is no G, if there is none. */
  trouble?: Error;
}

/** The residual of a curve is G, with its end rows. */
export const curveDamper = (settings: Settings, onMesh: (u: Float64Array) => Float64Array): Damp<Corrected, Drawn> =>
  damper(settings, ({ u, step = Infinity, G, trouble }: Corrected) => ({
    norm: trouble ? NaN : euclidean(G),
    shape: { u: onMesh(u) },
    isSlight: step <= slightShare(settings.N) * maxAbs(u),
  }));
