import type { Curves } from '../../../methods/general/types';
import { maxAbs } from '../../../numerics/vectors';
import type { Scale } from '../../plot/scale';
import type { Points } from '../../plot/thin';

/** A step that multiplies a trajectory's size by more than this no longer follows the equation. */
const WILD = 3;

/** The point from which a trajectory that breaks down takes only such steps. */
function wildFrom({ values }: Curves): number {
  const sizeAt = (i: number): number => maxAbs(values.map((column) => column[i]));
  let i = values[0].findIndex(Number.isNaN) - 1;
  while (i > 0 && sizeAt(i) > WILD * sizeAt(i - 1)) i--;
  return i;
}

/**
 * The last steps before an overflow leap from side to side, and would be drawn as upright lines. So a trajectory ends
 * with the first of them that is out of the frame.
 */
export function untilGone({ x, y }: Points, trajectory: Curves, scale: Scale): Points {
  if (!Number.isNaN(y[y.length - 1])) return { x, y };
  let i = wildFrom(trajectory);
  while (scale.x.holds(x[i]) && scale.y.holds(y[i])) i++;
  return i < 0 || !Number.isFinite(y[i + 1]) ? { x, y } : { x, y: Float64Array.from(y).fill(NaN, i + 1) };
}
