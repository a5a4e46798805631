import type { Frame } from '../../../numerics/general/system';
import { last } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import { withinCut } from '../../../store/general/findings';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { label, line, type Mark } from '../../plot/marks';
import type { Scale } from '../../plot/scale';

/** An infinite end, as the figure has it. */
export interface Cut {
  x: number;
  /** The way to infinity. */
  outward: 1 | -1;
}

export const cutsOf = ({ a, b, infinite }: Frame): Cut[] => [
  ...(infinite?.a ? [{ x: a, outward: -1 as const }] : []),
  ...(infinite?.b ? [{ x: b, outward: 1 as const }] : []),
];

/** How far the figure goes on beyond a cut, as a share of the interval. */
const BEYOND = 0.2;

/** The interval, and some way on toward each infinite end. */
export function reachOf({ a, b, infinite }: Frame): [number, number] {
  const further = BEYOND * (b - a);
  return [infinite?.a ? a - further : a, infinite?.b ? b + further : b];
}

/** A solution as posed, carried on beyond the cuts to the ends of a range. */
export function carriedOn(solution: SystemSolution, frame: Frame, [low, high] = reachOf(frame)): SystemSolution {
  if (!frame.infinite) return solution;
  const from = Math.min(solution.x[0], frame.infinite.a ? low : Infinity);
  const to = Math.max(last(solution.x), frame.infinite.b ? high : -Infinity);
  return withinCut(solution, from, to);
}

/** In pixels: how far above the plot the cut's handle and its words stand, and how far the words keep from it. */
const RISE = 11;
const ASIDE = 14;
/** In pixels: a narrower plot has no room to say where the cut is. */
const WORDED_WIDTH = 330;

/** In pixels: about the width of a letter in the title of the y axis, which stands above the plot at the left. */
const LETTER = 8;

/** The pixel height of the cuts' handles and words: above the plot, or just inside it if the title is in the way. */
export function cutLevel(frame: Frame, scale: Scale): number {
  const titleEnd = (LETTER * scale.frame.y.title.length + ASIDE) * scale.zoom;
  const crowded = cutsOf(frame).some(({ x, outward }) => outward < 0 && scale.x.toPixel(x) < titleEnd);
  return scale.margin.t + (crowded ? RISE : -RISE) * scale.zoom;
}

/** A line at each cut. A `titled` plot says what it is, and that the problem goes on. */
export function cutMarks({ job, general }: SystemResult, scale: Scale, titled: boolean): Mark[] {
  const cuts = cutsOf(job.system);
  const { range } = scale.frame.y;
  const y = scale.y.fromPixel(cutLevel(job.system, scale));
  return cuts
    .filter(({ x }) => scale.x.holds(x))
    .flatMap(({ x, outward }) => {
      const stroke = line([x, x], range, { name: 'cut', tone: 'muted', width: 1.25, opacity: 0.6, aid: true });
      const beside = (text: string, way: number): Mark =>
        label(scale.x.shift(x, ASIDE * way), y, { text, tone: 'muted', size: 14, anchor: way > 0 ? 'start' : 'end' });
      const infinity = outward > 0 ? '∞' : '−∞';
      const place = `${general.equations.variable.text} = ${short(x, 6)}`;
      const roomy = scale.inner >= cuts.length * WORDED_WIDTH * scale.zoom;
      const words = roomy ? `cut: ${place} stands in for ${infinity}` : `cut for ${infinity}`;
      return titled ? [stroke, beside(words, -outward)] : [stroke];
    });
}
