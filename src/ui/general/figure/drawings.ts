import { catalog, type Making } from '../../../methods/catalog';
import type { Curves, SystemIterate } from '../../../methods/general/types';
import type { SystemResult } from '../../../solve/general/result';
import type { Mark } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import type { Points } from '../../plot/thin';
import type { Curve, Shot } from '../step/types';
import { shotAids, type Board } from './aids';
import { untilGone } from './broken';
import { scaledBy } from './curves';
import { ofSegments } from './segments';
import { curveCaption, shotCaption } from './sentences';
import type { Moment } from './subject';

/** How the figure shows what a method makes. */
export interface Drawing<I extends SystemIterate = SystemIterate> {
  caption(moment: Moment<I>, asking?: boolean): string;
  /** What a phase adds to the plot of an entry, when it is the share t of the way through. */
  aids(board: Board, moment: Moment<I>, t: number): Mark[];
  /** An iterate, a rejected try or a projection, given the points that a plot makes of curves. */
  outline(curves: Curves, pointsOf: (curves: Curves) => Points, scale: Scale): Points;
  /** Whether the strong curve shows its mesh points. */
  dotted: boolean;
  /** With all else that it draws scaled by a factor, as its curves have been. */
  scaledParts(iterate: I, factor: number): I;
}

const ofShots: Drawing<Shot> = {
  caption: shotCaption,
  aids: shotAids,
  outline: (curves, pointsOf, scale) => untilGone(pointsOf(curves), curves, scale),
  dotted: true,
  scaledParts: (shot, factor) =>
    shot.kind === 'projected' ? { ...shot, projection: scaledBy(factor, shot.projection) } : shot,
};

const ofCurves: Drawing<Curve> = {
  caption: curveCaption,
  aids: () => [],
  outline: (curves, pointsOf) => pointsOf(curves),
  dotted: true,
  scaledParts: (curve) => curve,
};

const drawings: Record<Making, Drawing> = { shots: ofShots, curves: ofCurves, segments: ofSegments };

export const drawingOf = ({ job }: SystemResult): Drawing => drawings[catalog[job.settings.method].makes];
