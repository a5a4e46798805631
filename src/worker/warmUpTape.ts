import { VARIABLE } from '../expression/symbols';
import type { Tape } from '../expression/tape';

/** A quick search reads only a tape's switches and shapes, so this one, with one of each, serves all the problems. */
export const tape: Tape = {
  steps: [VARIABLE, 0.377, ['smaller', 0, 1], ['subtract', 0, 1], ['pow', 1, 3], ['add', 4, 1], ['divide', 1, 5]],
  f: 0,
  q: 0,
  p: 0,
  switches: [2],
  shapes: [6],
  cost: 0,
};
