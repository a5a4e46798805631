/**
 * The budget of the stage of the search that is under way. Work is counted in evaluations of f, so that a search ends
 * the same way on every machine; the deadline only guards against a very costly f.
 */
let evaluationsLeft = Infinity;
let deadline = Infinity;

export function allow(evaluations: number, until = Infinity): void {
  evaluationsLeft = evaluations;
  deadline = until;
  sinceClock = 0;
}

/** Reading the clock costs as much as a few dozen evaluations. */
const CLOCK_EVERY = 2000;
let sinceClock = 0;

export function spend(evaluations: number): void {
  evaluationsLeft -= evaluations;
  sinceClock += evaluations;
  if (sinceClock < CLOCK_EVERY) return;
  sinceClock = 0;
  if (performance.now() > deadline) evaluationsLeft = 0;
}

export const exhausted = (): boolean => evaluationsLeft <= 0;
