import { last } from '../numerics/vectors';
import type { Gauge } from './gauges';
import { endingOf, type Stop, type Stopping } from './stopping';

/** Thrown by a method that cannot go on, with the shot that it has made but not yet yielded. */
export abstract class Halt<E extends { outcome: string }, S> extends Error {
  constructor(
    readonly ending: E,
    readonly shot?: S,
  ) {
    super(ending.outcome);
  }
}

/** Takes iterates until there is a reason to stop. Failure is a result, not an exception. */
export function iterateToEnd<I, E extends { outcome: string }>(
  source: Iterable<I>,
  gauge: Gauge<I>,
  stopping: Stopping,
  Failure: new (ending: E) => Halt<E, I>,
  onIterate?: (k: number) => void,
): { iterates: I[]; distances: number[]; ending: E | Stop } {
  const iterates: I[] = [];
  const distances: number[] = [];
  function keep(iterate: I): Stop | undefined {
    iterates.push(iterate);
    distances.push(gauge.distance(iterate));
    onIterate?.(iterates.length - 1);
    return endingOf({ iterates, distances, gauge }, stopping);
  }
  try {
    for (const iterate of source) {
      const ending = keep(iterate);
      if (ending) return { iterates, distances, ending };
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const ending = error.shot && keep(error.shot);
    // A whole trajectory counts, and may even have converged, although the step from it failed.
    const whole = Number.isFinite(last(distances));
    return { iterates, distances, ending: (whole && ending) || error.ending };
  }
  throw new Error('The method stopped without a reason.');
}
