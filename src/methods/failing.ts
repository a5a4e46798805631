import { last } from '../numerics/vectors';

// The signs of a run's end that hold for any kind of problem.

/** Numbers that overflow on a mesh do so within this many steps of where the true trajectory ends. */
export const LAG = 3;
/** A miss that has grown by this factor since the start is no mere overshoot. */
const RUNAWAY = 10;
/** A slope that moves by less than this share of its scale is down to the round-off of a sensitive problem. */
export const STILL = 1e-8;

/** Whether the misses grew, and the last correction was longer than any before. One wild step is not yet that. */
export function ranAway(moves: number[], misses: number[]): boolean {
  if (moves.length < 2) return false;
  const grew = misses[misses.length - 2] > RUNAWAY * misses[0];
  return grew && moves.every((move) => move <= last(moves));
}
