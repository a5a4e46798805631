import { compileMapping } from '../../expression/compile';
import { outlineOf } from '../../expression/outline';
import type { SystemTask } from '../../methods/general/types';
import type { System, SystemGuess } from '../../numerics/general/system';
import type { GuessSource, SystemJob, SystemSource } from '../../scene/general/job';

export function systemOf({ f, fz, g, ends, tape, values, ...frame }: SystemSource): System {
  return {
    ...frame,
    f: compileMapping(f, values),
    fz: compileMapping(fz, values),
    g: compileMapping(g, values),
    ends: ends && compileMapping(ends, values),
    outline: outlineOf(tape, values),
  };
}

export function guessOf({ code, values }: GuessSource): SystemGuess {
  const formulas = compileMapping(code, values);
  return (x, z) => formulas(x, z, z, z);
}

export const systemTaskOf = ({ system, settings, guess }: SystemJob): SystemTask => ({
  system: systemOf(system),
  settings,
  guess: guess && guessOf(guess),
});
