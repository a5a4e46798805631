import { totalOrder, type Layout, type Mapping } from '../../numerics/general/system';
import { zeros } from '../../numerics/pool';
import { altered, type Equations } from './equations';

/** For each entry of z, which derivative it is. */
export function degreesOf({ orders, size }: Layout): number[] {
  const degrees = orders.flatMap((order) => Array.from({ length: order }, (_, l) => l));
  return Array.from({ length: size }, (_, j) => degrees[j] ?? 0);
}

/**
 * With an unknown end, t is x's share of the interval. The solver takes derivatives by t, which are those by x times
 * powers of the length. An interval that is not positive has no values.
 */
export function byShares(own: Equations, ends: Mapping): Equations {
  const { orders, size: n, points } = own;
  const degrees = degreesOf(own);
  const first = totalOrder(own);
  const interval = zeros(2);
  const byConstants = zeros(2 * n);
  const powers = zeros(Math.max(...orders) + 1).fill(1);

  /** Row i of `mapping` is multiplied by the length to the power `rises[i]`. */
  function converted(mapping: Mapping, rises: number[], runs: number): Mapping {
    const z = zeros(runs * n);
    const byZ = zeros(rises.length * z.length);
    return (t, input, values, jacobian) => {
      ends(t, input, interval, byConstants);
      const length = interval[1] > interval[0] ? interval[1] - interval[0] : NaN;
      for (let l = 1; l < powers.length; l++) powers[l] = powers[l - 1] * length;
      for (let j = 0; j < z.length; j++) z[j] = input[j] / powers[degrees[j % n]];
      mapping(t, z, values, byZ);
      for (let i = 0, row = 0; i < rises.length; i++, row += z.length) {
        const factor = powers[rises[i]];
        let stretch = rises[i] * values[i];
        for (let j = 0; j < z.length; j++) {
          stretch -= degrees[j % n] * byZ[row + j] * z[j];
          jacobian[row + j] = (factor * byZ[row + j]) / powers[degrees[j % n]];
        }
        for (let j = first; j < n; j++)
          jacobian[row + j] += (factor * stretch * (byConstants[n + j] - byConstants[j])) / length;
        values[i] *= factor;
      }
    };
  }
  const fz = converted(own.fz, orders, 1);
  return altered(own, { f: fz, fz, g: converted(own.g, Array<number>(n).fill(0), points.length) });
}
