import type { Tree } from '../../expression/tree';
import type { Layout } from '../../numerics/general/system';
import type { Range } from '../../numerics/range';
import type { Place } from '../../statement/general/relation';
import type { GuessSource, SystemJob, SystemSource } from './job';
import type { Posing } from './source';

export interface Label {
  /** As the results and `start` spell it: f'', or theta. */
  name: string;
  /** As plain text shows it: f″, or θ. */
  text: string;
  tex: string;
}

/** Equations that were read. In the trees, entry j of z is the symbol `_z${j}`; `_a` and `_b` are the interval's ends. */
export interface ReadEquations extends Layout {
  variable: Label;
  /** One for each entry of z. */
  entries: Label[];
  /** For each unknown, its highest derivative and what that equals. `tex` is missing where it is too long to typeset. */
  highest: { label: Label; tree: Tree; tex?: string }[];
  /** As they were typed. */
  tex: string[];
}

export interface ReadCondition {
  /** The left side less the right. Entry j at point p of the system's `points` is the symbol `_z${p * size + j}`. */
  tree: Tree;
  text: string;
  /** Of the whole condition, and of its left side less its right. */
  tex: string;
  missTex: string;
  /** Where it gives one entry at one of the points its value. */
  pins?: { entry: number; point: number; value: number };
  /** Set on the last condition of an eigenproblem, which the reader adds to set the scale. */
  isScale?: boolean;
}

/** The teaching methods stop at x = `value` toward +∞, and at −`value` toward −∞. */
export interface Cut {
  value: number;
  /** A cut must be greater than this, to lie beyond the finite end and the conditions' points. */
  least: number;
  /** What it is where none is typed. */
  usual: number;
}

/** As much of a general problem as could be read. */
export interface GeneralReading {
  equations?: ReadEquations;
  /** How many conditions are needed, and how many are typed, whether or not they can be read. */
  count?: { needed: number; given: number };
  /** Whether it is an eigenproblem, as far as it can be read. The count then leaves out the scale. */
  isEigen?: boolean;
  /** The parameters that are unknown constants, in the order of their entries. Their values are where they start. */
  unknownConstants?: string[];
  /** Each condition on its own, with its points, if all of them can be read. */
  typed?: string[];
  /** Those of their points that are ±∞. */
  infinitePlaces?: Place[];
  /** These five are present if nothing in the problem was refused. */
  conditions?: ReadCondition[];
  ends?: Record<'a' | 'b', { tree: Tree; tex: string }>;
  /** For each entry of z that the guess gives, a function of x. */
  guess?: (Tree | undefined)[];
  source?: SystemSource;
  posing?: Posing;
  /** Present with them if an end is infinite. `ends` are then as posed, and the source's are cut. */
  cut?: Cut;
  /** For the branches: the problem with this parameter as one more, last, constant, and so one condition short. */
  sweep?: { name: string; range: Range; source: SystemSource };
  /** A formula for each unknown, with its derivatives. */
  answer?: GuessSource;
  /** Present if the method and its settings were read too. */
  job?: SystemJob;
}
