import { SystemBreakdown } from '../methods/general/breakdown';
import { volleyer } from '../methods/general/segments';
import type { SystemTask } from '../methods/general/types';
import { product, type Scaled } from '../numerics/general/growth';
import { logRadius } from '../numerics/general/spectralRadius';
import { hasArrived, type Segments } from '../numerics/segments';

/** The size of the dominant eigenvalue of Newton's Z, in powers of ten: of each segment, and of a single shot. */
export interface Amplification {
  /** The iterate that it is taken along. */
  k: number;
  segments: number[];
  /** The largest from the start to a joint or the end. Over a whole mode, growth and decay cancel in the eigenvalues. */
  whole: number;
}

/** Iterates are looked at in turn until so many entries of Z have been stepped, and then only the last. */
const MOST_WORK = 2e5;

/** Along the iterates whose segments all arrive, with a finite Z. */
export function amplificationsOf({ system, settings }: SystemTask, iterates: object[]): Amplification[] {
  const { size } = system;
  const whole = iterates
    .flatMap((iterate) => ('segments' in iterate ? (iterate.segments as Segments) : []))
    .filter(hasArrived);
  if (whole.length === 0) return [];
  const shoot = volleyer(system, settings);
  const decadesOf = ({ entries, exponent }: Scaled): number => (exponent + logRadius(size, entries)) / Math.LN10;
  const identity = {
    entries: new Float64Array(size * size).map((_, at) => Number(at % (size + 1) === 0)),
    exponent: 0,
  };
  return whole.flatMap(({ starts }, k) => {
    if (k * settings.N * size ** 2 > MOST_WORK && k < whole.length - 1) return [];
    try {
      const matrices = shoot(starts, 'exact').atEnds.map((y) =>
        product(size, identity, { entries: y.subarray(size), exponent: 0 }),
      );
      let sofar: Scaled = identity;
      const reached = matrices.map((Z) => decadesOf((sofar = product(size, Z, sofar))));
      const found = {
        k,
        segments: matrices.map(decadesOf),
        whole: Math.max(...reached),
      };
      return [found.whole, ...found.segments].every(Number.isFinite) ? found : [];
    } catch (error) {
      if (error instanceof SystemBreakdown) return [];
      throw error;
    }
  });
}
