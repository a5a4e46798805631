import type { Mapping, System } from '../../numerics/general/system';
import { between } from '../../numerics/problem';
import { searchSystem } from './search';

type Top = (t: number, z: Float64Array, u: number) => [value: number, entry: number, slope: number];

/** Between them these reach what a first solution usually takes: layers, damping, several unknowns, an unknown end. */
const problems: { orders: number[]; top: Top; linear?: boolean; unknownEnd?: boolean }[] = [
  { orders: [4], top: (t, z) => [900 * z[2] + Math.cos(9 * t), 2, 900], linear: true },
  { orders: [1, 1], top: (t, z, u) => [40 * z[1 - u] + t, 1 - u, 40], linear: true },
  { orders: [3], top: (_, z) => [20 * z[1] ** 2 - 9, 1, 40 * z[1]] },
  { orders: [2, 2], top: (_, z, u) => [6 * Math.sinh(5 * z[2 * u]), 2 * u, 30 * Math.cosh(5 * z[2 * u])] },
  { orders: [2, 1], top: (_, z) => [-Math.sin(z[0]), 0, -Math.cos(z[0])], unknownEnd: true },
];

function systemOf({ orders, top, linear = false, unknownEnd = false }: (typeof problems)[number]): System {
  const size = orders.reduce((sum, order) => sum + order, Number(unknownEnd));
  const fz: Mapping = (t, z, values, jacobian) => {
    for (let u = 0; u < orders.length; u++) {
      const [value, entry, slope] = top(t, z, u);
      values[u] = value;
      jacobian[u * size + entry] = slope;
    }
  };
  // The first and second entries at a, then the first and third at b.
  const g: Mapping = (_, z, values, jacobian) => {
    [0, size, 1, size + 2].slice(0, size).forEach((j, i) => {
      values[i] = z[j] - (i === 0 ? 0.1 : 0.9);
      jacobian[i * 2 * size + j] = 1;
    });
  };
  const ends: Mapping = (_, z, values, jacobian) => {
    values[1] = z[size - 1];
    jacobian[2 * size - 1] = 1;
  };
  const zero = (): ReturnType<typeof between> => between(0, 0);
  const outline = { f: zero, q: zero, p: zero, switches: [], shapes: [], cost: 10 };
  const b = unknownEnd || orders.length === 1 ? 1 : 1.1;
  const constants = unknownEnd ? [0.7] : [];
  // Cloned, so that it has the very shape of a request's problem.
  const frame = structuredClone({ orders, size, a: 0, b, points: [0, b], fixed: [], constants, linear });
  return { ...frame, f: fz, fz, g, ends: unknownEnd ? ends : undefined, outline };
}

const ROUNDS = 40;

/** Throwaway problems, to be solved while there is nothing else to do. Cold, the engine runs the solver far slower. */
export function* warmingUp(): Generator<void> {
  for (let round = 0; round < ROUNDS; round++) {
    for (const problem of problems) {
      const steps = searchSystem(systemOf(problem), { quick: true });
      while (!steps.next().done) yield;
      yield;
    }
  }
}
