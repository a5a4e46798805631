import { ROUNDINGS, relativeNoise } from '../../findings/noise';
import type { SystemTask } from '../../methods/general/types';
import type { Mapping } from '../../numerics/general/system';

/** The same task, with each of its numbers off by a `share` of itself. */
function disturbed({ system, settings, guess }: SystemTask, share: number): SystemTask {
  const { a, b, size, points } = system;
  // Lopsided in t and among the entries, so that no symmetry hides a mode from it. The conditions have no t.
  const factorAt = (t: number, j: number): number => 1 + share * (0.3 + ((t - a) / (b - a) || 0) + Math.sin(j + 1));
  function shaken(mapping: Mapping, inputs: number, outputs: number): Mapping {
    const moved = new Float64Array(inputs);
    return (t, input, values, jacobian) => {
      for (let j = 0; j < inputs; j++) moved[j] = input[j] * factorAt(t, j);
      mapping(t, moved, values, jacobian);
      for (let j = 0; j < outputs; j++) values[j] *= factorAt(t, j);
    };
  }
  return {
    system: {
      ...system,
      f: shaken(system.f, size, system.orders.length),
      fz: shaken(system.fz, size, system.orders.length),
      g: shaken(system.g, size * points.length, 0),
      fixed: system.fixed.map((one) => ({ ...one, value: one.value * factorAt(a, one.entry) })),
    },
    settings: { ...settings, start: settings.start.map((value, j) => value * factorAt(b, j)) },
    guess,
  };
}

/** Tasks that differ from this one by round-off. How far their runs stray from its own shows how it amplifies that. */
export const disturbedTasks = (task: SystemTask): SystemTask[] =>
  [1, -1.7].map((by) => disturbed(task, (by * relativeNoise(task.settings.N)) / ROUNDINGS));
