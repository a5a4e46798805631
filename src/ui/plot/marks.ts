import type { Tone } from '../common/theme';

export interface Axis {
  range: [number, number];
  title: string;
  log?: boolean;
  /** Makes it logarithmic on both sides of 0, beyond this size. */
  signedLog?: number;
  /** Ticks at whole numbers only. */
  whole?: boolean;
  /** The title as it is set in italics, where it is a name of more than a letter. */
  symbol?: string;
}

export interface Frame {
  x: Axis;
  y: Axis;
  /** Room for labels beyond the right edge, in pixels. */
  spare?: number;
  /** In a stack of plots: their common left margin, and whether the plot below has the numbers of the x axis. */
  stacked?: { gutter: number; bare: boolean };
}

interface Styled {
  tone: Tone;
  opacity?: number;
}

/** NaN leaves a gap. */
export interface Line extends Styled {
  kind: 'line';
  name?: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  width: number;
  dash?: Dash;
  /** Its value anywhere, where its points only sample it. */
  at?: (x: number) => number;
  /** Whether it is an arrow, a bracket or the like, which has no values to read. */
  aid?: boolean;
}

export interface Dots extends Styled {
  kind: 'dots';
  name?: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  size: number;
  hollow?: boolean;
}

export interface Label extends Styled {
  kind: 'label';
  x: number;
  y: number;
  text: string;
  size?: number;
  /** The end of the text that stands at the point. */
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
}

/** Plots are described as marks, in the data's units. plotly draws them at rest, and plain SVG while they move. */
export type Mark = Line | Dots | Label;

export type Dash = 'dash' | 'dot' | 'dashdot' | 'longdash' | 'shortdash' | 'dashdotdot' | 'sparse';

export const dashes: Record<Dash, number[]> = {
  dash: [9, 6],
  dot: [2.5, 4.5],
  dashdot: [9, 4, 2, 4],
  longdash: [16, 5],
  shortdash: [5, 2.5],
  dashdotdot: [9, 3, 2, 3, 2, 3],
  sparse: [2.5, 9],
};

export const LABEL_SIZE = 15;

type Style<M> = Omit<M, 'kind' | 'x' | 'y'>;

export const line = (x: ArrayLike<number>, y: ArrayLike<number>, style: Style<Line>): Line => ({
  kind: 'line',
  x,
  y,
  ...style,
});

export const dots = (x: ArrayLike<number>, y: ArrayLike<number>, style: Style<Dots>): Dots => ({
  kind: 'dots',
  x,
  y,
  ...style,
});

export const label = (x: number, y: number, style: Style<Label>): Label => ({ kind: 'label', x, y, ...style });

export interface Picture {
  still: Mark[];
  /** The marks of the current phase, when it is the share t of the way through. */
  moving?: (t: number) => Mark[];
  /** Still marks that lie over the others. */
  above?: Mark[];
}

export const atRest = ({ still, moving, above = [] }: Picture): Mark[] => [...still, ...(moving?.(1) ?? []), ...above];
