import { eliminate } from '../../numerics/general/elimination';
import { allFinite } from '../../numerics/general/firstOrder';
import { missedConditions, type System } from '../../numerics/general/system';
import { SystemBreakdown } from './breakdown';
import type { Matrix } from './types';

/** g, and the rows of [g_a … g_b]. */
export interface Conditions {
  g: Float64Array;
  jacobian: Float64Array;
}

/** From z at each of the points. Each may go on past z's last entry. */
export function conditionsAt({ size, g: evaluate }: System, atPoints: Float64Array[]): Conditions {
  const input = new Float64Array(atPoints.length * size);
  atPoints.forEach((z, p) => input.set(z.subarray(0, size), p * size));
  const g = new Float64Array(size);
  const jacobian = new Float64Array(size * input.length);
  evaluate(NaN, input, g, jacobian);
  return { g, jacobian };
}

export const undefinedConditions = { outcome: 'undefined', of: 'conditions', x: NaN, singularEnd: false } as const;

export function requireSound({ g, jacobian }: Conditions): void {
  if (!allFinite(g) || !allFinite(jacobian)) throw new SystemBreakdown(undefinedConditions);
}

/** J = g_a + … + g_b Z(b), and the change with J change = −E. `Z` holds, for each point, z and then Z's columns. */
export function aim(
  system: System,
  conditions: Conditions,
  Z: Float64Array[],
  misses: number[],
): { J: Matrix; change: number[] } {
  requireSound(conditions);
  const { size } = system;
  const summed = (term: (product: number) => number): Matrix =>
    missedConditions(system).map((row) =>
      misses.map((_, column) => {
        let sum = 0;
        for (let p = 0; p < Z.length; p++)
          for (let j = 0; j < size; j++)
            sum += term(conditions.jacobian[(row * Z.length + p) * size + j] * Z[p][(column + 1) * size + j]);
        return sum;
      }),
    );
  const J = summed((product) => product);
  const rhs = misses.map((miss) => -miss);
  const { solution, rank } = eliminate(J, rhs, summed(Math.abs));
  if (rank < misses.length) throw new SystemBreakdown({ outcome: 'singular', what: 'matrix' });
  return { J, change: solution };
}
