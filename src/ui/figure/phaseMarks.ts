import { isShot, type AnyShot } from '../../methods/iterates';
import type { Ending } from '../../methods/types';
import type { Steps } from '../../numerics/dormandPrince';
import { interpolate, intervalOf } from '../../numerics/mesh';
import { last } from '../../numerics/vectors';
import type { End } from '../../scene/ends';
import type { Slice } from '../../solve/slice';
import { short } from '../common/format';
import type { Tone } from '../common/theme';
import { dots, label, line, type Mark } from '../plot/marks';
import { thinned } from '../plot/clip';
import { distance } from '../plot/pixels';
import { placeLabels } from '../plot/placeLabels';
import type { Pixel, Scale } from '../plot/scale';
import type { Points } from '../plot/thin';
import { inFull } from '../presenters/share';
import type { Stage } from '../presenters/types';
import { beside } from '../presenters/words';
import { aimFrom, along, arrow, pointerLength, strokes, type Aim } from './pointers';

const SHOWN_MESH_POINTS = 21;
const ARROWS = 14;
/** A handle's radius, in pixels. */
const RING = 9;

type Pen = Pick<Stage, 'tone' | 'scale'>;

/** The anchor of a label that runs from its place to the right (1) or to the left (−1). */
const anchorToward = (way: number): 'start' | 'end' => (way > 0 ? 'start' : 'end');

export const blend = (from: Float64Array, to: Float64Array, t: number): Float64Array =>
  t === 1 ? to : from.map((value, i) => value + t * (to[i] - value));

/** Where a trajectory is when it has come the share t of its way, and whether it has passed a place by then. */
function progress({ near, far }: Slice, t: number): { front: number; passed(x: number): boolean } {
  const front = near.x + t * (far.x - near.x);
  return { front, passed: (x) => t === 1 || near.inward * (front - x) > 0 };
}

/** The share t of a curve, from the near end on. */
export function drawn({ slice, scale }: Stage, u: Float64Array, t: number): Points {
  if (t === 1) return { x: slice.x, y: u };
  const { x, y } = thinned({ x: slice.x, y: u }, scale);
  const { front, passed } = progress(slice, t);
  const points = Array.from(x, (at, i) => [at, y[i]]).filter(([at]) => passed(at));
  const rising = [...points, [front, interpolate(x, y, front)]].sort(([one], [other]) => one - other);
  return { x: rising.map(([at]) => at), y: rising.map(([, value]) => value) };
}

/** Rings at the ends of the steps that an integrator chose. */
export function stepDots({ slice, tone }: Stage, steps: Steps | undefined, t: number): Mark[] {
  if (!steps?.places) return [];
  const { x, u } = steps.places;
  const count = x.filter(progress(slice, t).passed).length;
  return [dots(x.slice(0, count), u.slice(0, count), { name: 'integrator steps', tone, size: 8, hollow: true })];
}

/** A curve's corners, if the mesh has few points in sight. */
export function meshDots({ x, y }: Points, { slice, tone, scale }: Pen & { slice: Pick<Slice, 'x'> }): Mark[] {
  const [first, final] = scale.frame.x.range.map((end) => intervalOf(slice.x, end));
  if (final - first + 2 > SHOWN_MESH_POINTS) return [];
  const shown = Array.from(x, (_, i) => i).filter((i) => scale.x.holds(x[i]));
  const pick = (values: ArrayLike<number>): number[] => shown.map((i) => values[i]);
  return [dots(pick(x), pick(y), { name: 'mesh points', tone, size: 8 })];
}

export const strongLine = ({ x, y }: Points, name: string, tone: Tone): Mark => line(x, y, { name, tone, width: 3 });

export function strongCurve(stage: Stage, u: Float64Array, name: string, t = 1): Mark[] {
  const { iterate, tone } = stage;
  const { x, y } = drawn(stage, u, t);
  const steps = isShot(iterate) ? iterate.steps : undefined;
  return [strongLine({ x, y }, name, tone), ...meshDots({ x, y }, stage), ...stepDots(stage, steps, t)];
}

/** The pointer at the near end, turned the share t from this iterate's slope to the next one's. */
export function slopePointer({ result, slice, k, iterate, next, tone, scale }: Stage<AnyShot>, t: number): Mark[] {
  const { near, free, x, curves } = slice;
  const aimOf = (slope: number): Aim => aimFrom(near, free.start(slope), scale);
  const [from, to] = [iterate, t > 0 && next ? next : iterate].map(({ slope }) => aimOf(slope));
  const aim = { x: from.x, y: from.y + t * (to.y - from.y), angle: from.angle + t * (to.angle - from.angle) };
  const length = pointerLength(scale);
  const pointer = strokes(arrow(aim, length, scale), scale, { name: 'slope', tone: t > 0 ? 'ink' : tone, width: 2 });
  if (t === 0 || !next) return [pointer];

  const through = (...pixels: Pixel[]): Points => {
    const rising = pixels.toSorted((one, other) => one.x - other.x);
    return { x: rising.map((at) => scale.x.fromPixel(at.x)), y: rising.map((at) => scale.y.fromPixel(at.y)) };
  };
  // The handle stays on trajectory 0, and the last trajectory stands for the solution.
  const handle = along(aimOf(result.job.settings.slope), length);
  const ring = [-1, 0, 1].map((way) =>
    through(
      ...[-1, 1].map((side) => ({ x: handle.x + side * RING * scale.zoom, y: handle.y + way * RING * scale.zoom })),
    ),
  );
  const others = [...curves.slice(Math.max(0, k - 1), k + 2), curves[0], last(curves)].map((y) => ({ x, y }));
  const text = `${free.isSlope ? 'slope' : 'value'} ${beside(next.slope, iterate.slope)}`;
  const tag = { ...through(along(to, 0.6 * length), along(to, 1.2 * length)), text, tone: 'ink' as const };
  return [
    strokes(arrow(from, length, scale), scale, { tone, width: 2, opacity: 0.4 }),
    pointer,
    ...placeLabels([tag], [...others, ...ring], scale),
  ];
}

export const missBracket = ({ slice: { curves, far }, k, iterate, scale }: Stage<AnyShot>, t: number): Mark[] =>
  bracket(far, far.of(curves[k]), iterate.miss, scale, t);

/** From the value that a curve has `reached` to the one that it should have. The words stand on the side away from `inward`. */
export function bracket(
  far: Pick<End, 'x' | 'value' | 'inward'> & { word?: string },
  reached: number,
  miss: number,
  scale: Scale,
  t: number,
): Mark[] {
  const end = scale.y.clamp(reached);
  const target = far.value ?? end;
  const [x, from] = [scale.x.toPixel(far.x), scale.y.toPixel(end)];
  const to = from + t * (scale.y.toPixel(target) - from);
  const cap = (y: number): { x: number; y: number }[] => [-6, 6].map((side) => ({ x: x + side * scale.zoom, y }));
  const aside = scale.x.shift(far.x, -11 * far.inward);
  const anchor = anchorToward(-far.inward);
  const middle = (end + target) / 2;
  return [
    strokes(
      [
        [
          { x, y: from },
          { x, y: to },
        ],
        cap(from),
        cap(to),
      ],
      scale,
      { name: 'miss', tone: 'miss', width: 2 },
    ),
    label(aside, scale.y.shift(middle, -8), { text: far.word ?? 'miss', tone: 'miss', anchor }),
    label(aside, scale.y.shift(middle, 9), {
      // The margin has room for one digit beside a power of ten.
      text: short(miss, short(miss).includes('e') || Math.abs(miss) < 0.01 ? 1 : 3),
      tone: 'miss',
      anchor,
      size: 14,
    }),
  ];
}

function breakLabel(ending: Ending): string {
  if (ending.outcome === 'undefined') return 'undefined';
  if (ending.outcome !== 'blew-up' || ending.cause.kind !== 'infinite') return 'stops';
  return ending.cause.sign < 0 ? '▼ −∞' : '▲ ∞';
}

/** Where a trajectory ends too soon, inside the frame. */
export function breakMark({ result: { history }, slice: { x, curves, near }, k, scale }: Stage): Mark[] {
  const u = curves[k];
  const i = u.findIndex((value, i) => !Number.isNaN(value) && Number.isNaN(u[i + near.inward]));
  if (i < 0 || !scale.y.holds(u[i])) return [];
  const text = breakLabel(history.ending);
  return [
    dots([x[i]], [u[i]], { name: 'end', tone: 'miss', size: 8, hollow: true }),
    label(scale.x.shift(x[i], 10 * near.inward), u[i], { text, tone: 'miss', anchor: anchorToward(near.inward) }),
  ];
}

/** Arrows from some points of one curve, the share t of the way to the same points of another. */
export function arrowsBetween(one: Points, other: Points, { tone, scale }: Pen, t: number): Mark {
  const final = one.x.length - 1;
  const count = Math.min(final, ARROWS);
  const arrows = Array.from({ length: count + 1 }, (_, j) => Math.round((j * final) / count)).flatMap((i) => {
    const [from, to] = [one, other].map(({ x, y }) => ({
      x: scale.x.toPixel(x[i]),
      y: scale.y.toPixel(scale.y.clamp(y[i])),
    }));
    const length = t * distance(from, to);
    return length > 2 ? arrow({ ...from, angle: Math.atan2(to.y - from.y, to.x - from.x) }, length, scale) : [];
  });
  return strokes(arrows, scale, { name: 'correction', tone, width: 1.5, opacity: 0.75 });
}

export function correctionArrows(stage: Stage, t: number): Mark[] {
  const { slice, iterate, next } = stage;
  const { x } = slice;
  return next ? [arrowsBetween({ x, y: iterate.u }, { x, y: inFull(iterate, iterate.u, next.u) }, stage, t)] : [];
}

/** The tries that damping rejects appear one after another. */
export const rejectedMarks = (tries: (Points & { text: string })[], t: number): Mark[] =>
  tries
    .slice(0, Math.ceil(t * tries.length))
    .map(({ x, y, text }) => line(x, y, { name: text, tone: 'miss', width: 2, dash: 'dot' }));
