import type { Program } from '../../expression/steps';
import type { Tape } from '../../expression/tape';
import type { SystemSettings } from '../../methods/general/types';
import type { Frame } from '../../numerics/general/system';

/** A general problem as plain data, which a worker compiles into a `System`. */
export interface SystemSource extends Frame {
  f: Program;
  fz: Program;
  g: Program;
  ends?: Program;
  tape: Tape;
  /** Of the symbols that the code reads. */
  values: Map<string, number>;
}

/** Code for a `SystemGuess`. */
export interface GuessSource {
  code: Program;
  values: Map<string, number>;
}

export interface SystemJob {
  system: SystemSource;
  settings: SystemSettings;
  guess?: GuessSource;
}
