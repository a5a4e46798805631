import type { MissMap } from '../../../analysis/general/missMap';
import type { Strokes } from '../../../analysis/general/zeroCurves';
import type { SystemResult } from '../../../solve/general/result';
import type { Tone } from '../../common/theme';
import { dots, line, type Dash, type Mark, type Picture } from '../../plot/marks';
import { distance } from '../../plot/pixels';
import { placeLabels, type Tag } from '../../plot/placeLabels';
import type { Pixel, Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import type { Steps } from '../../views/miss/steps';
import { shownUpTo } from '../../views/stepMarks';
import { missesOf } from '../step/labels';
import { shotsIn } from './starts';

const STROKES: { tone: Tone; dash?: Dash }[] = [{ tone: 'miss' }, { tone: 'ink', dash: 'dash' }];

/** In pixels: nearer iterates share one number, and a curve's name keeps this far from the frame. */
const APART = 14;
const INSIDE = 30;
/** The radius of the ring on the start. */
const HANDLE = 10;

const pointsOf = ({ x, y }: Strokes): number[][] => x.flatMap((at, i) => (Number.isNaN(at) ? [] : [[at, y[i]]]));

const pixelAt = ([x, y]: number[], scale: Scale): Pixel => ({ x: scale.x.toPixel(x), y: scale.y.toPixel(y) });

const inSight = ([x, y]: number[], scale: Scale): boolean => scale.x.holds(x) && scale.y.holds(y);

/** The point of a curve that is clearest of the other points and of the frame. */
function clearest(own: number[][], others: number[][], scale: Scale): number[] | undefined {
  const { margin, width, height } = scale;
  const pixels = others.map((point) => pixelAt(point, scale));
  const rooms = own.map((point) => {
    const { x, y } = pixelAt(point, scale);
    const edge = Math.min(x - margin.l, width - margin.r - x, y - margin.t, height - margin.b - y);
    return Math.min(edge < INSIDE ? edge : Infinity, ...pixels.map((other) => distance({ x, y }, other)));
  });
  return own[rooms.indexOf(Math.max(...rooms))];
}

/** The curves on which each miss is 0, the solutions' starts, and the iterates' path as far as k. */
export function mapPicture(map: MissMap, roots: number[][], steps: Steps<SystemResult>, scale: Scale): Picture {
  const { result, k, stepping } = steps;
  const tone = toneOf(result.job.settings);
  const starts = shotsIn(result).map(({ free }) => free);
  const path = starts.slice(0, k + 1);
  const curves = missesOf(result).flatMap(({ sign }, i) => {
    const found = map.misses[i];
    if (found.kind !== 'curves') return [];
    return {
      ...found,
      ...STROKES[i],
      name: `${sign} = 0`,
      points: pointsOf(found.zeros).filter((at) => inSight(at, scale)),
    };
  });

  const numbered: number[] = [];
  const shown = shownUpTo(starts.length, k);
  for (const j of shown.toReversed()) {
    const isClear = (other: number): boolean =>
      distance(pixelAt(starts[j], scale), pixelAt(starts[other], scale)) > APART * scale.zoom;
    if (numbered.every(isClear)) numbered.push(j);
  }
  const tagAt = ([x, y]: number[], style: Omit<Tag, 'x' | 'y'>): Tag => ({ x: [x], y: [y], ...style });
  const { start } = result.job.settings;
  const aboveHandle = [start[0], scale.y.shift(start[1], -HANDLE)];
  const tags = [
    ...numbered.map((j) => tagAt(j > 0 ? starts[j] : aboveHandle, { text: `${j}`, tone, bold: j === k })),
    ...curves.flatMap((curve) => {
      const others = [...curves.flatMap((other) => (other === curve ? [] : other.points)), ...path];
      const at = clearest(curve.points, others, scale);
      return at ? tagAt(at, { text: curve.name, tone: curve.tone }) : [];
    }),
  ];
  const obstacles = curves.flatMap(({ points }) => points.map(([x, y]) => ({ x: [x], y: [y] })));
  const columns = (points: number[][]): [number[], number[]] => [points.map(([x]) => x), points.map(([, y]) => y)];
  const stepTo = (t: number): Mark[] => {
    const reached = starts[k].map((value, i) => value + t * (starts[k + 1][i] - value));
    return [line(...columns([starts[k], reached]), { name: `step ${k}`, tone, width: 2.5, aid: true })];
  };
  return {
    still: [
      line(map.failed.x, map.failed.y, { name: 'no misses', aid: true, tone: 'miss', width: 1, opacity: 0.25 }),
      ...curves.flatMap(({ zeros, leaps, name, tone, dash }) => [
        line(leaps.x, leaps.y, { tone, width: 1.5, dash: 'dot', opacity: 0.6 }),
        line(zeros.x, zeros.y, { name, tone, dash, width: 2 }),
      ]),
      dots(...columns(roots), { name: 'solution', tone: 'ink', size: 14, hollow: true }),
      line(...columns(path), { name: 'path', tone, width: 1.5, opacity: 0.7, aid: true }),
      ...shown.map((j) => dots(...columns([starts[j]]), { name: `${j}`, tone, size: j === k ? 10 : 7 })),
      ...placeLabels(tags, obstacles, scale),
    ].filter((mark) => mark.kind === 'label' || mark.x.length > 0),
    moving: stepping && starts[k + 1] ? stepTo : undefined,
  };
}
