import { shareOf, type Damped } from '../../methods/iterates';
import type { Tone } from '../common/theme';
import { dots, label, line, type Mark, type Picture } from '../plot/marks';
import type { Scale } from '../plot/scale';

/** A shot from one free value, as a point on the graph of its miss. */
export type GraphShot = { slope: number; miss: number } & Damped &
  ({ kind: 'bracketed'; bracket: [number, number] } | { kind: 'bare' | 'aimed' | 'projected' });

const SHOWN_STEPS = 10;

/** The first few iterates, and the latest up to k. */
export const shownUpTo = (count: number, k: number): number[] =>
  Array.from({ length: count }, (_, j) => j).filter((j) => j <= k && (j < 3 || j > k - SHOWN_STEPS));

/** Step j on the graph of the miss, drawn the share t of the way: along a line of slope l to the axis, or as far as damping lets it. */
function stepLine(iterates: GraphShot[], j: number, t: number, tone: Tone, strong: boolean): Mark[] {
  const shot = iterates[j];
  const next = iterates.at(j + 1)?.slope;
  const style = { tone, width: strong ? 2.5 : 1.5, opacity: strong ? 1 : 0.55 };
  if (shot.kind === 'bracketed')
    return strong
      ? [line(shot.bracket, [0, 0], { ...style, name: 'bracket', aid: true, width: 7, opacity: 0.35 })]
      : [];
  if (next === undefined || shot.kind === 'bare') return [];
  const { slope, miss } = shot;
  return [
    line([slope, slope + t * (next - slope)], [miss, (1 - t * shareOf(shot)) * miss], { ...style, name: `step ${j}` }),
  ];
}

/** Root finding as far as iterate k. If `stepping`, the step from it is under way. */
export function stepPicture(iterates: GraphShot[], k: number, stepping: boolean, tone: Tone, scale: Scale): Picture {
  const shown = shownUpTo(iterates.length, k);
  const named: number[] = [];
  const still = shown.toReversed().flatMap((j): Mark[] => {
    const { slope, miss } = iterates[j];
    const x = scale.x.toPixel(slope);
    const clear = scale.x.holds(slope) && named.every((other) => Math.abs(other - x) > 14 * scale.zoom);
    if (clear) named.push(x);
    return [
      line([slope, slope], [0, miss], { tone: 'muted', width: 1, dash: 'dot' }),
      ...(j < k ? stepLine(iterates, j, 1, tone, false) : []),
      dots([slope], [miss], { name: `${j}`, tone, size: j === k ? 11 : 7 }),
      ...(clear ? [label(slope, scale.y.shift(0, miss > 0 ? 20 : -20), { text: `${j}`, tone, bold: j === k })] : []),
    ];
  });
  return { still, moving: stepping && iterates[k] ? (t) => stepLine(iterates, k, t, tone, true) : undefined };
}

export const zeroLine = (scale: Scale): Mark => line(scale.frame.x.range, [0, 0], { tone: 'muted', width: 1 });
