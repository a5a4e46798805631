import { tiered } from '../../expression/compile';
import { outlineOf } from '../../expression/outline';
import type { SystemTask } from '../../methods/general/types';
import type { System, SystemGuess } from '../../numerics/general/system';
import type { GuessSource, SystemJob, SystemSource } from '../../scene/general/job';

/** All have one shape, which keeps the engine's code for them fast. */
export function systemOf(source: SystemSource): System {
  const { orders, size, a, b, points, fixed, constants, linear, infinite, modes } = source;
  const { f, fz, g, ends, tape, values } = source;
  return {
    orders,
    size,
    a,
    b,
    points,
    fixed,
    constants,
    linear,
    infinite,
    modes,
    f: tiered(f, values),
    fz: tiered(fz, values),
    g: tiered(g, values),
    ends: ends && tiered(ends, values),
    outline: outlineOf(tape, values),
  };
}

export function guessOf({ code, values }: GuessSource): SystemGuess {
  const formulas = tiered(code, values);
  return (x, z) => formulas(x, z, z, z);
}

export const systemTaskOf = ({ system, settings, guess }: SystemJob): SystemTask => ({
  system: systemOf(system),
  settings,
  guess: guess && guessOf(guess),
});
