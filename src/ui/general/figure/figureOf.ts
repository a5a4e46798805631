import type { SystemSolution } from '../../../reference/general/types';
import type { Viewport } from '../../../scene/window';
import type { SystemResult } from '../../../solve/general/result';
import type { AppState } from '../../../store/state';
import { heightOf } from '../../figure/frame';
import type { Frame } from '../../plot/marks';
import type { Drawing } from '../../plot/registry';
import { tickWidth } from '../../plot/scale';
import { framed } from '../../plot/viewport';
import { atRest, standingOf, union } from '../../versus/sharing';
import { MISS_ROOM } from './aids';
import { captionOf } from './caption';
import { curvePicture } from './curvePlot';
import { errorPlot } from './errorPlot';
import { entryAxis, variableAxis } from './frames';
import { asDrawn } from './modes';
import { pinsOf } from './pins';
import { planePicture } from './plane';
import { plotShowing } from './starts';
import { curvesOnShow, subjectOf, type Subject } from './subject';

/** `words` are those that the plot itself holds, for who cannot see it. */
export type Plotted = Drawing & { words?: string };

/** One run at the player's place. */
export interface Side {
  subject: Subject;
  /** From the top down, before any zoom. */
  plots: Plotted[];
  caption: string;
  /** Whether its end may be told. */
  ended: boolean;
  /** Whether framing the run alone makes a difference. */
  zoomable: boolean;
}

/** Further solutions that make a frame this many times higher leave the run too small. */
const DWARFED = 1.5;

/** The frames of the chosen entries themselves, which hold the `others` among the solutions too. */
export function framesOf(subject: Subject, others: SystemSolution[]): Frame[] {
  const { result, choice } = subject;
  const axes = choice.entries.map((entry) => entryAxis(subject, entry, others));
  if (choice.kind === 'plane') return [{ x: axes[1], y: axes[0] }];
  const x = variableAxis(subject, others);
  const missed = pinsOf(result).some(
    ({ entry, share }) => share === 1 && plotShowing(entry, result, choice) !== undefined,
  );
  // Beyond a cut the plot itself has room for the miss.
  const spare =
    missed && !result.job.system.infinite?.b && result.history.iterates.at(0)?.kind !== 'curve' ? MISS_ROOM : 20;
  return axes.map((y) => ({ x, y, spare }));
}

export function plotsOf(subject: Subject, frames: Frame[]): Plotted[] {
  const { kind, entries } = subject.choice;
  if (kind === 'plane') return [{ frame: frames[0], draw: (scale) => planePicture(subject, scale) }];
  if (kind === 'error') return entries.map((entry, i) => errorPlot(subject, entry, frames[i]));
  return entries.map((entry, i) => ({ frame: frames[i], draw: (scale) => curvePicture(subject, entry, scale) }));
}

function framingOf(subject: Subject, zoomed: boolean): { frames: Frame[]; zoomable: boolean } {
  const close = framesOf(subject, []);
  const wide = subject.asking || subject.solutions.length < 2 ? close : framesOf(subject, subject.solutions);
  const zoomable = wide.some((frame, i) => heightOf(frame) > DWARFED * heightOf(close[i]));
  return { frames: zoomable && zoomed ? close : wide, zoomable };
}

/** Of two runs, each plot has one frame for both. */
const shared = (sides: Frame[][]): Frame[] =>
  sides.length > 1 ? sides[0].map((_, i) => union(sides.map((frames) => frames[i]))) : sides[0];

/** The scene's own run, and the one beside it if there is one. */
export function systemSidesOf(state: AppState): Side[] {
  const { system } = state;
  if (!system) return [];
  const runs: SystemResult[] = system.beside ? [system, { ...system, ...system.beside }] : [system];
  const subjects = runs.map((run) => subjectOf(run, state));
  const drawn = subjects.map((subject) => asDrawn(subject, curvesOnShow(subject)));
  const framings = drawn.map((subject) => framingOf(subject, state.zoomed));
  // An error's magnification is told against the frame of its entry, so that frame is shared first.
  const plain = shared(framings.map(({ frames }) => frames));
  const drawings = drawn.map((subject) => plotsOf(subject, plain));
  const frames = shared(drawings.map((plots) => plots.map(({ frame }) => frame)));
  return subjects.map((subject, n) => {
    const { waits, ended } = standingOf(subject.result, state);
    const plots = drawings[n].map(({ draw, words }, i) => ({
      frame: frames[i],
      draw: waits ? atRest(draw) : draw,
      words,
    }));
    return { subject, plots, caption: captionOf(subject), ended, zoomable: framings[n].zoomable };
  });
}

/** Plot i's part of the figure's zoom. One that the link leaves out keeps its own y. */
export const viewportOf = (window: Viewport | undefined, frame: Frame, i: number): Viewport | undefined =>
  window && { x: window.x, y: [window.y, ...(window.further ?? [])].at(i) ?? frame.y.range };

export const zoomedFrames = (plots: Drawing[], window: Viewport | undefined): Frame[] =>
  plots.map(({ frame }, i) => framed(frame, viewportOf(window, frame, i)));

/** The left margin that lines up the axes of these frames. */
export const gutterOf = (frames: Frame[]): number => Math.max(...frames.map(({ y }) => tickWidth(y)));
