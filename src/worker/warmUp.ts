import { search } from '../reference/search';
import type { ProblemSource } from '../scene/job';
import { problemOf } from '../solve/instantiate';
import { tape } from './warmUpTape';

/** Between them these reach every branch that a first solution usually takes: layers, waves, jumps, damping, zero. */
const terms = [
  ['900 * u - 30 * v + cos(9 * x)', '900', '-30'],
  ['-400 * (x - 0.3) * v', '0', '-400 * (x - 0.3)'],
  ['-90 * x * u + (x < 0.377 ? 1 : 0)', '-90 * x', '0'],
  ['700 * u * (1 - v)', '700 * (1 - v)', '-700 * u'],
  ['8 * sinh(8 * u) - v / x', '64 * cosh(8 * u)', '-1 / x'],
  ['(1 - v * v) * 60', '0', '-120 * v'],
  ['u * u * u - u', '3 * u * u - 1', '0'],
];

const sources = terms.map(([f, q, p], i): ProblemSource => {
  const body = `const { x, u, v } = point; point.f = ${f};`;
  const level = i === 6 ? 0 : 0.9;
  return {
    f: { body, inputs: [] },
    fqp: { body: `${body} point.q = ${q}; point.p = ${p};`, inputs: [] },
    tape,
    mentions: { x: i < 3, u: true, v: true },
    linear: i < 3,
    jumps: false,
    a: i % 2 ? -0.1 : 0,
    b: 1.5,
    left: i === 4 ? { alpha: 0, beta: 1, gamma: 0 } : { alpha: 1, beta: 0, gamma: level },
    right: i === 2 ? { alpha: 0.5, beta: 0.5, gamma: 1 } : { alpha: 1, beta: 0, gamma: level },
    values: new Map(),
  };
});

const ROUNDS = 25;

/**
 * Throwaway problems, to be solved while there is nothing else to do. Cold, the engine runs the
 * solver some twenty times slower.
 */
export function* warmingUp(): Generator<void> {
  for (let round = 0; round < ROUNDS; round++) {
    for (const source of sources) {
      // Cloned, so that they have the very shape of a request's problem.
      const steps = search(problemOf(structuredClone(source)), { quick: true });
      while (!steps.next().done) yield;
    }
  }
}
