import type { Rate } from '../../analysis/order';
import { significant } from '../common/format';

/** The observed order in words, with its figure. */
export function rateWords({ order, factor }: Rate, converged: boolean): string {
  if (factor === undefined)
    return converged ? 'The run was over too soon to show an order' : 'The run has too few steps to show an order';
  const multiplies = `multiplies the error by ${significant(factor, 3)}`;
  if (Math.abs(factor) >= 1) return `There is no convergence: the last step ${multiplies}`;
  if (order === undefined) return `No steady order shows yet: the last step ${multiplies}`;
  if (order < 1.25) return `Convergence is linear: each step ${multiplies}`;
  const name = order < 1.8 ? 'superlinear' : order < 2.5 ? 'quadratic' : 'quadratic or better';
  return `Convergence is ${name}, of observed order ${order.toFixed(2)}: the last step ${multiplies}`;
}
