import type { Piecewise } from '../../numerics/piecewise';
import { zeros } from '../../numerics/pool';
import { coefficient, topsAt, type Grid } from './grid';
import { K } from './tables';

/** The curve whose derivative is `slope`, and which starts each piece at entry e of the grid's z. */
function integralOf({ breaks, terms, coefficients: from }: Piecewise, { size, y }: Grid, e: number): Piecewise {
  const coefficients = zeros((breaks.length - 1) * (terms + 1));
  for (let i = 0; i + 1 < breaks.length; i++) {
    const h = breaks[i + 1] - breaks[i];
    const at = i * (terms + 1);
    coefficients[at] = y[i * size + e];
    for (let n = 0; n < terms; n++) {
      const part = (h * from[i * terms + n]) / (4 * n + 2);
      coefficients[at + n + 1] += part;
      if (n === 0) coefficients[at] += part;
      else coefficients[at + n - 1] -= part;
    }
  }
  return { breaks, terms: terms + 1, coefficients };
}

/** One for each entry of z but the constants. */
export function curvesOf(grid: Grid): Piecewise[] {
  const { orders, breaks, y } = grid;
  const curves: Piecewise[] = [];
  for (let u = 0, first = 0; u < orders.length; first += orders[u++]) {
    const coefficients = zeros((breaks.length - 1) * K);
    for (let i = 0; i + 1 < breaks.length; i++)
      for (let n = 0; n < K; n++) coefficients[i * K + n] = coefficient(y, topsAt(grid, i) + u * K, n);
    const own: Piecewise[] = [{ breaks, terms: K, coefficients }];
    for (let e = first + orders[u] - 1; e >= first; e--) own.unshift(integralOf(own[0], grid, e));
    curves.push(...own.slice(0, -1));
  }
  return curves;
}
