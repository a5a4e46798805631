import { compileMapping, tiered } from '../../expression/compile';
import { outlineOf } from '../../expression/outline';
import type { SystemTask } from '../../methods/general/types';
import type { System, SystemGuess } from '../../numerics/general/system';
import type { GuessSource, SystemJob, SystemSource } from '../../scene/general/job';

/** All have one shape, which keeps the engine's code for them fast. */
export function systemOf(source: SystemSource, mappingOf = compileMapping): System {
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
    f: mappingOf(f, values),
    fz: mappingOf(fz, values),
    g: mappingOf(g, values),
    ends: ends && mappingOf(ends, values),
    outline: outlineOf(tape, values),
  };
}

export function guessOf({ code, values }: GuessSource, mappingOf = compileMapping): SystemGuess {
  const formulas = mappingOf(code, values);
  return (x, z) => formulas(x, z, z, z);
}

/** A search's first solution takes few evaluations, so its functions start out interpreted. */
export const searchedOf = (system: SystemSource, guess?: GuessSource): Pick<SystemTask, 'system' | 'guess'> => ({
  system: systemOf(system, tiered),
  guess: guess && guessOf(guess, tiered),
});

export const systemTaskOf = ({ system, settings, guess }: SystemJob): SystemTask => ({
  system: systemOf(system),
  settings,
  guess: guess && guessOf(guess),
});
