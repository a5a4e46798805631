import { Staircase } from '../../numerics/general/staircase';
import { missedConditions, type System } from '../../numerics/general/system';
import { jointsOf } from '../../numerics/segments';
import type { WrittenSystem } from '../iterates';
import { writtenSystem } from '../written';
import { requireSound } from './conditions';
import { ownersOf, type Volley } from './segments';
import { correctionOf, excessOf, typicalSizes } from './solving';
import type { SystemSettings } from './types';

/** L y = −G for the segments' starts. G holds the gaps and then the conditions, and a gap's row is Z_j y_j − y_(j+1). */
interface GapEquations {
  solve(): Float64Array;
  written(): WrittenSystem | undefined;
}

/** `ruled` is the volley whose Z the rule takes. The conditions' derivatives are always those of the current one. */
export function gapEquations(
  system: System,
  settings: SystemSettings,
): (volley: Volley, ruled: Volley) => GapEquations {
  const { size } = system;
  const owners = ownersOf(system, settings);
  const steps = jointsOf(settings).length - 1;
  const L = new Staircase(size, [...new Set(owners)]);
  const width = L.nodes.length * size;
  const Z = (y: Float64Array, row: number, column: number): number => y[(column + 1) * size + row];

  function fill({ conditions: { jacobian } }: Volley, { atEnds, atPoints }: Volley): void {
    L.conditions.fill(0);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        for (let j = 0; j < steps; j++) {
          L.blocks[(j * size + row) * 2 * size + column] = Z(atEnds[j], row, column);
          L.blocks[(j * size + row) * 2 * size + size + column] = row === column ? -1 : 0;
        }
        atPoints.forEach((y, p) => {
          const at = row * width + L.nodes.indexOf(owners[p]) * size + column;
          for (let m = 0; m < size; m++)
            L.conditions[at] += jacobian[(row * owners.length + p) * size + m] * Z(y, m, column);
        });
      }
    }
  }

  function entry(i: number, j: number): number {
    const [step, segment] = [i, j].map((at) => Math.floor(at / size));
    if (step < steps) return segment === step || segment === step + 1 ? L.blocks[i * 2 * size + j - step * size] : 0;
    const node = L.nodes.indexOf(segment);
    return node < 0 ? 0 : L.conditions[(i % size) * width + node * size + (j % size)];
  }

  return (volley, ruled) => {
    const { curves, conditions } = volley;
    const { gaps, misses } = curves.segments;
    const G = new Float64Array(gaps.length + size);
    G.set(gaps);
    missedConditions(system).forEach((condition, i) => (G[gaps.length + condition] = misses[i]));
    fill(volley, ruled);
    /** A fixed entry does not move, and the segments share their constants, whatever round-off says. */
    function tidied(y: Float64Array): Float64Array {
      for (const { entry } of system.fixed) y[entry] = 0;
      return y.map((value, at) => (at % size < curves.values.length ? value : y[at % size]));
    }
    return {
      solve() {
        requireSound(conditions);
        return tidied(correctionOf(system, curves, L, G));
      },
      written: () =>
        writtenSystem(G, entry, () => {
          const excess = excessOf(L, G, typicalSizes(system, curves, G));
          return excess && tidied(excess);
        }),
    };
  };
}
