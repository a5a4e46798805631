import type { Code } from '../../expression/generate';
import type { Tape } from '../../expression/tape';
import type { SystemSettings } from '../../methods/general/types';
import type { Frame } from '../../numerics/general/system';

/** A general problem as plain data, which a worker compiles into a `System`. */
export interface SystemSource extends Frame {
  f: Code;
  fz: Code;
  g: Code;
  ends?: Code;
  tape: Tape;
  /** Of the symbols that the code reads. */
  values: Map<string, number>;
}

/** Code for a `SystemGuess`. */
export interface GuessSource {
  code: Code;
  values: Map<string, number>;
}

export interface SystemJob {
  system: SystemSource;
  settings: SystemSettings;
  guess?: GuessSource;
}
