import type { Curves, SystemHistory, SystemIterate } from '../../../methods/general/types';
import { offsetsOf, type Layout } from '../../../numerics/general/system';
import { valueAt } from '../../../numerics/piecewise';
import { last, maxAbs } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import { solutionOnMesh } from '../../../store/general/findings';
import { bodyLength, combinationFor, modeNearest, scaledMode } from '../../../store/general/modes';
import { FRAMED_ITERATES } from '../../figure/slopePlots';
import type { Axis } from '../../plot/marks';
import { extent } from '../../plot/scale';
import { meshOf, scaledBy } from './curves';
import { drawingOf, type Drawing } from './drawings';
import type { Subject } from './subject';
import { titleOf } from './symbol';

// The figure of an eigenproblem: one mode at a time, and a frame that holds the curves' bodies and not their tails.

/** Curves that grow to this size from a start of 1 have very different sizes for each eigenvalue. */
const HUGE = 1e3;
/** A mode starts as the methods do if its scaled entry is this near to 1. */
const SAME_START = 1e-3;
/** Curves up to this many times as high as the run's modes are framed too. */
const REACH = 2.5;
/** The frame is this many times as high as the bodies, so that a tail is seen to leave them. */
const AIR = 1.3;
const MODE_POINTS = 401;

/** The largest size of an entry, as far as the body of the first unknown goes. */
const heightOf = ({ values }: Curves, entry: number): number =>
  Math.max(
    0,
    ...extent(values[entry].subarray(0, bodyLength(values[0])))
      .filter(Number.isFinite)
      .map(Math.abs),
  );

const sizeOf = (layout: Layout, curves: Curves): number =>
  Math.max(...offsetsOf(layout).map((entry) => heightOf(curves, entry))) || 1;

function needsScaling({ result: { job, history } }: Subject, modes: SystemSolution[]): boolean {
  const { entry } = last(job.system.fixed);
  const isAkin = ({ values }: SystemSolution): boolean =>
    Math.abs(values[entry][0] - 1) < SAME_START && maxAbs(values[0]) < HUGE;
  if (modes.length > 0) return !modes.every(isAkin);
  return history.iterates.slice(0, 2).some((iterate) => sizeOf(job.system, iterate) > HUGE);
}

/** Of all the `modes`, only the one nearest to the iterate on show is drawn. */
export function withOneMode(subject: Subject, modes: SystemSolution[], strong: Curves | undefined): Subject {
  const { solutions, approached, result, choice } = subject;
  const mode = modeNearest(solutions, (strong ?? result.job.system).constants[0], approached);
  return {
    ...subject,
    modes,
    solutions: mode ? [strong ? combinationFor(result.job.system, strong, mode, modes) : mode] : [],
    scaled: choice.kind !== 'error' && needsScaling(subject, modes),
  };
}

function scaledIterate(layout: Layout, drawing: Drawing, iterate: SystemIterate): SystemIterate {
  const factor = 1 / sizeOf(layout, iterate);
  const tries = iterate.damping?.tries.map(({ norm, shape }) => ({
    norm,
    shape: shape && scaledBy(1 / sizeOf(layout, shape), shape),
  }));
  const scaled = {
    ...scaledBy(factor, iterate),
    damping: iterate.damping && { ...iterate.damping, tries: tries ?? [] },
  };
  return drawing.scaledParts(scaled, factor);
}

const histories = new WeakMap<SystemHistory, SystemHistory>();

function scaledHistory(layout: Layout, drawing: Drawing, history: SystemHistory): SystemHistory {
  if (!histories.has(history))
    histories.set(history, {
      ...history,
      iterates: history.iterates.map((one) => scaledIterate(layout, drawing, one)),
    });
  return histories.get(history) as SystemHistory;
}

/** It lies on the same side of the axis as the curves that it is drawn `beside`. */
function drawnMode(layout: Layout, mode: SystemSolution, beside?: Curves): SystemSolution {
  const u = beside?.values[0].subarray(0, bodyLength(beside.values[0])) ?? new Float64Array();
  const x = beside ? meshOf(beside) : [];
  const overlap = u.reduce((sum, value, i) => sum + value * valueAt(mode.curves[0], x[i]), 0);
  return scaledMode(mode, (overlap < 0 ? -1 : 1) / sizeOf(layout, solutionOnMesh(mode, MODE_POINTS)));
}

/** The subject with its curves at the size at which they are drawn. */
export function asDrawn(subject: Subject, strong: Curves | undefined): Subject {
  const { result, scaled, solutions, modes = [], answer } = subject;
  if (!scaled) return subject;
  const { system } = result.job;
  return {
    ...subject,
    result: { ...result, history: scaledHistory(system, drawingOf(result), result.history) },
    solutions: solutions.map((mode) => drawnMode(system, mode, strong)),
    modes: modes.map((mode) => drawnMode(system, mode)),
    answer: answer && scaledBy(1 / sizeOf(system, answer), answer),
  };
}

/** One axis for the whole run, with as much room for a tail above as below. */
export function modeAxis({ result, modes = [], scaled }: Subject, entry: number): Axis {
  const { iterates } = result.history;
  const framed = [...iterates.slice(0, FRAMED_ITERATES), ...iterates.slice(-1)];
  const ends = [...iterates.slice(0, 1), ...iterates.slice(-1)];
  const modeHeight = ({ values }: SystemSolution): number => maxAbs(values[entry]);
  const own = ends.flatMap(({ constants }) => modeNearest(modes, constants[0]) ?? []).map(modeHeight);
  const heights = [...modes.map(modeHeight), ...framed.map((iterate) => heightOf(iterate, entry))];
  const usual = Math.max(0, ...own) || heights.find(Boolean) || 1;
  const reach = AIR * Math.max(usual, ...heights.filter((height) => height <= REACH * usual));
  const label = result.general.equations.entries[entry];
  return { range: [-reach, reach], ...(scaled ? { title: `rescaled ${label.text}` } : titleOf(label)) };
}
