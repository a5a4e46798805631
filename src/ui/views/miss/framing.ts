import { useState } from 'react';
import type { Range } from '../../../analysis/graph';
import type { MissCurve } from '../../../analysis/missGraph';
import { useLive } from '../../../store/state';
import { extent, padded } from '../../plot/scale';
import type { GraphShot } from '../stepMarks';

/** Takes in every solution found, the start, and the values tried that stay near. `unit` serves if all are 0. */
export function rangeAbout(start: number, roots: number[], tried: number[], unit: number): Range {
  const [low, high] = extent([start, ...roots]);
  const reach = 3 * (high - low || Math.max(Math.abs(low), unit));
  const near = tried.filter((s) => s > low - reach && s < high + reach);
  const [from, to] = extent([low, high], near);
  return to - from > 1e-3 * Math.abs(from) ? padded([from, to], 0.2) : [from - reach / 3, to + reach / 3];
}

/** The range as one object while it is equal, and as it was while something is dragged. */
export function useSteadyRange(wanted: Range): Range {
  const dragging = useLive((state) => state.dragging);
  const [range, setRange] = useState(wanted);
  if (!dragging && wanted.join() !== range.join()) setRange(wanted);
  return range;
}

/** The bulk of the curve and the first misses; the rest may run off to infinity. */
export function heightOf({ miss, s }: MissCurve, shots: GraphShot[]): Range {
  const gap = (s[s.length - 1] - s[0]) / 100;
  const even = miss.filter(
    (value, i) => Number.isFinite(value) && Math.floor(s[i] / gap) !== Math.floor(s[i - 1] / gap),
  );
  const typical = even.map(Math.abs).sort((a, b) => a - b)[Math.floor(0.6 * even.length)] ?? 1;
  const first = shots
    .slice(0, 3)
    .map(({ miss }) => miss)
    .filter((value) => Math.abs(value) < 30 * typical);
  const [low, high] = extent(
    [0],
    first,
    even.filter((value) => Math.abs(value) <= 4 * typical),
  );
  return padded(extent([low, high, -0.12 * high, -0.12 * low]), 0.1);
}
