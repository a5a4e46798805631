import type { Column } from '../../export/table';
import type { Phase } from '../../methods/catalog';
import type { Iterate } from '../../methods/iterates';
import type { Steps } from '../../numerics/dormandPrince';
import type { Result } from '../../solve/result';
import type { RowReport } from '../../solve/rows';
import type { Slice } from '../../solve/slice';
import type { Tone } from '../common/theme';
import type { Dash, Mark } from '../plot/marks';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';

/** Iteration k of a run. */
export interface Step<I extends Iterate = Iterate> {
  result: Result;
  slice: Slice;
  k: number;
  iterate: I;
  next?: I;
}

/** A step on one plot. */
export interface Stage<I extends Iterate = Iterate> extends Step<I> {
  tone: Tone;
  scale: Scale;
}

/** A formula, the same formula with this step's numbers, and the phase that it belongs to. */
export interface StepLine {
  phase: Phase;
  general: string;
  /** What the symbols of the formula stand for. */
  details?: string[];
  numbers?: string;
  /** If the numbers are a system: the mesh point of each printed row. A row of dots has none. */
  rows?: (number | undefined)[];
  /** A remark on the numbers, in plain text. */
  note?: string;
}

/** A curve that is drawn beside an iterate, and needs a name and room in the frame. */
export interface Companion {
  text: string;
  u: Float64Array;
  /** Whether it is a mere means to the next iterate. */
  auxiliary?: boolean;
  /** If it is not the run's. */
  tone?: Tone;
}

export interface PhaseView<I extends Iterate> {
  /** The phase in a sentence, shown under the figure and read out by screen readers. */
  caption(step: Step<I>): string;
  /** What it adds to the curves at rest, when it is the share t of the way through. */
  marks(stage: Stage<I>, t: number): Mark[];
  /** Whether those marks bring the strong curve itself. */
  arrives?: boolean;
  /** The strong curve, where that is not iterate k but what it has moved to. */
  moved?(step: Step<I>): Companion;
  companions?(step: Step<I>): Companion[];
}

/** One of a method's own columns in the table of iterations. */
export interface OwnColumn<I extends Iterate> {
  title: string;
  symbol?: string;
  value(iterate: I): number | undefined;
}

/** One row of a system, worked out. */
export interface RowLines {
  equation: string;
  /** How its right side comes about. */
  sum?: string;
}

/** How the figure and “This step” tell a run. */
export interface Telling<I extends Iterate = Iterate, P extends Phase = Phase> {
  phases: Record<P, PhaseView<I>>;
  lines(step: Step<I>): StepLine[];
  /** Present if the step solves a system with a row for each mesh point. */
  row?(step: Step<I>, report: RowReport): RowLines;
  /** In place of the method's and the rule's. */
  title?: string;
  /** Whether the figure has no curve but that of the phase. */
  hidesIterates?: boolean;
  /** An iterate against x, where it is more than the polyline through its values at the mesh points. */
  outline?(iterate: I, slice: Slice): Points;
  /** The same on the other plots, given the points that they make of values and slopes on the mesh. */
  through?(iterate: I, pointsOf: (u: Float64Array, slopes?: Float64Array) => Points): Points;
  /** The range of the plot of u, with room for what the phases add. */
  widened?(range: [number, number]): [number, number];
}

/** How a method is shown. */
export interface Presenter<I extends Iterate = Iterate, P extends Phase = Phase> extends Telling<I, P> {
  /** Its colour if it takes no rule, and its stroke among other methods. */
  tone?: Tone;
  dash?: Dash;
  /** As TeX, the equation that the rule's q and p go into, unless the lines show it. */
  linearized?(step: Step<I>): string;
  /** As TeX, the first-order system that it integrates in this step. */
  firstOrder?(step: Step<I>): string[];
  /** The steps that an integrator chose in it. */
  steps?(step: Step<I>): Steps | undefined;
  /** What else may be why a run did not end near a solution. */
  excuse?(result: Result): string | undefined;
  columns(slice: Slice): OwnColumn<I>[];
  /** What it adds to an iterate's table at the mesh points. */
  meshColumns?(step: Step<I>): Column[];
}
