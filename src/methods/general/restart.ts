import { Cubic } from '../../numerics/general/cubic';
import { freeEntries, type Frame, type SystemGuess } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { pointOf } from './curves';
import type { Curves, SystemTask } from './types';

/** Curves on any mesh, as a guess. */
export function guessFrom({ values, interval }: Curves): SystemGuess {
  const cubic = new Cubic(uniformMesh(...interval, values[0].length));
  return (x, z) => {
    cubic.moveTo(x);
    for (let j = 0; j < values.length; j++) z[j] = cubic.of(values[j]);
  };
}

/** The free values from which a trajectory would set out as the curves do. */
export function freeValuesOf(frame: Frame, curves: Curves): number[] {
  const z = pointOf(curves, 0);
  return freeEntries(frame).map((entry) => z[entry]);
}

/** The same task, with whichever start its method takes set by the curves. */
export const startingFrom = ({ system, settings }: SystemTask, curves: Curves): SystemTask => ({
  system: { ...system, constants: curves.constants },
  settings: { ...settings, start: freeValuesOf(system, curves) },
  guess: guessFrom(curves),
});
