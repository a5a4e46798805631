import type { Mapping, System } from '../../numerics/general/system';

/** The same mapping with the last of each run of n entries held at a value, and left out of its input. */
function held(mapping: Mapping, rows: number, runs: number, n: number, value: number): Mapping {
  const wide = new Float64Array(runs * n).fill(value);
  const own = new Float64Array(rows * runs * n);
  return (t, input, values, jacobian) => {
    for (let p = 0; p < runs; p++) for (let j = 0; j < n - 1; j++) wide[p * n + j] = input[p * (n - 1) + j];
    mapping(t, wide, values, own);
    for (let p = 0; p < rows * runs; p++) for (let j = 0; j < n - 1; j++) jacobian[p * (n - 1) + j] = own[p * n + j];
  };
}

/** A problem whose last constant is a parameter, at one value of it. `linear` is whether that leaves it linear. */
export function systemAt(swept: System, value: number, linear: boolean): System {
  const { orders, size, points, ends } = swept;
  const fz = held(swept.fz, orders.length, 1, size, value);
  return {
    ...swept,
    size: size - 1,
    constants: swept.constants.slice(0, -1),
    linear,
    f: fz,
    fz,
    g: held(swept.g, size - 1, points.length, size, value),
    ends: ends && held(ends, 2, 1, size, value),
  };
}
