import type { Iterate } from '../../methods/types';
import { interpolate } from '../../numerics/mesh';
import { fixedValue, initialState } from '../../numerics/problem';
import { addScaled, last } from '../../numerics/vectors';
import type { Phase } from '../../scene/methods';
import type { Result } from '../../store/state';
import { short } from '../common/format';
import type { Tone } from '../common/theme';
import { dots, label, line, type Mark } from '../plot/marks';
import type { Scale } from '../plot/scale';
import { thin, type Points } from '../plot/thin';
import { aimOf, along, arrow, pointerLength, strokes } from './pointers';

/** One iteration on one plot. */
export interface Stage {
  result: Result;
  k: number;
  iterate: Iterate;
  next?: Iterate;
  tone: Tone;
  scale: Scale;
}

const SHOWN_MESH_POINTS = 21;
const ARROWS = 14;

const blend = (from: Float64Array, to: Float64Array, t: number): Float64Array =>
  t === 1 ? to : from.map((value, i) => value + t * (to[i] - value));

/** The share t of a curve, from a on. */
function drawn(points: Points, t: number, scale: Scale): Points {
  if (t === 1) return points;
  const { x, y } = thin(points, Math.floor(scale.inner));
  const end = x[0] + t * (last(x) - x[0]);
  const before = Array.from(x).filter((at) => at < end);
  return { x: [...before, end], y: [...before.map((_, i) => y[i]), interpolate(x, y, end)] };
}

export function strongCurve({ result, tone, scale }: Stage, u: Float64Array, name: string, t = 1): Mark[] {
  const { x, y } = drawn({ x: result.history.x, y: u }, t, scale);
  const meshPoints = u.length <= SHOWN_MESH_POINTS ? [dots(x, y, { name: 'mesh points', tone, size: 8 })] : [];
  return [line(x, y, { name, tone, width: 3 }), ...meshPoints];
}

/** The pointer at a, turned the share t from this iterate's slope to the next one's. */
function slopePointer({ result, iterate, next, tone, scale }: Stage, t: number): Mark[] {
  const { a, left } = result.job.problem;
  const [from, to] = [iterate, t > 0 && next ? next : iterate].map(({ slope = 0 }) =>
    aimOf(a, initialState(left, slope), scale),
  );
  const aim = { x: from.x, y: from.y + t * (to.y - from.y), angle: from.angle + t * (to.angle - from.angle) };
  const length = pointerLength(scale);
  const pointer = strokes(arrow(aim, length, scale), scale, { name: 'slope', tone: t > 0 ? 'ink' : tone, width: 2 });
  if (t === 0 || !next) return [pointer];
  const tip = along(aim, length);
  // The label keeps clear of the handle, which stays on trajectory 0.
  const handle = along(aimOf(a, initialState(left, result.job.settings.slope), scale), length);
  const away = along(to, length).y <= handle.y ? -1 : 1;
  const y = scale.y.clamp(scale.y.fromPixel(tip.y + away * 26 * scale.zoom));
  const text = `${left.beta === 0 ? 'slope' : 'value'} ${short(next.slope ?? NaN, 4)}`;
  return [
    strokes(arrow(from, length, scale), scale, { tone, width: 2, opacity: 0.4 }),
    pointer,
    label(scale.x.fromPixel(Math.max(tip.x - (away < 0 ? 70 : 20) * scale.zoom, from.x + 8)), y, {
      text,
      tone: 'ink',
      anchor: 'start',
    }),
  ];
}

function missBracket({ result, iterate: { u, miss = NaN }, scale }: Stage, t: number): Mark[] {
  const { b, right } = result.job.problem;
  const end = scale.y.clamp(last(u));
  const target = fixedValue(right) ?? end;
  const [x, from] = [scale.x.toPixel(b), scale.y.toPixel(end)];
  const to = from + t * (scale.y.toPixel(target) - from);
  const cap = (y: number): { x: number; y: number }[] => [-6, 6].map((side) => ({ x: x + side * scale.zoom, y }));
  const [beside, middle] = [scale.x.shift(b, 11), (end + target) / 2];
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
    label(beside, scale.y.shift(middle, -8), { text: 'miss', tone: 'miss', anchor: 'start' }),
    label(beside, scale.y.shift(middle, 9), {
      text: short(miss, Math.abs(miss) < 0.01 || Math.abs(miss) > 1e4 ? 1 : 3),
      tone: 'miss',
      anchor: 'start',
      size: 14,
    }),
  ];
}

/** Where a trajectory ends before b, inside the frame. */
function breakMark({ result: { history }, iterate: { u }, scale }: Stage): Mark[] {
  const i = u.findIndex(Number.isNaN) - 1;
  if (i < 0 || !scale.y.holds(u[i])) return [];
  const blewUp = history.ending.outcome === 'blew-up';
  const text = blewUp ? (u[i] < u[i - 1] ? '▼ −∞' : '▲ ∞') : 'undefined';
  return [
    dots([history.x[i]], [u[i]], { name: 'end', tone: 'miss', size: 8, hollow: true }),
    label(scale.x.shift(history.x[i], 10), u[i], { text, tone: 'miss', anchor: 'start' }),
  ];
}

function correctionArrows({ result, iterate, next, tone, scale }: Stage, t: number): Mark[] {
  if (!next) return [];
  const { x } = result.history;
  const count = Math.min(x.length - 1, ARROWS);
  const arrows = Array.from({ length: count + 1 }, (_, j) => Math.round((j * (x.length - 1)) / count)).flatMap((i) => {
    const [from, to] = [iterate.u[i], next.u[i]].map((value) => scale.y.toPixel(scale.y.clamp(value)));
    const length = t * Math.abs(to - from);
    return length > 2
      ? arrow({ x: scale.x.toPixel(x[i]), y: from, angle: (Math.sign(to - from) * Math.PI) / 2 }, length, scale)
      : [];
  });
  return [strokes(arrows, scale, { name: 'correction', tone, width: 1.5, opacity: 0.75 })];
}

/** The two initial value solutions whose sum is linear shooting's next iterate. */
export function superposed({ superposition }: Iterate): { text: string; u: Float64Array }[] {
  if (!superposition) return [];
  const { particular, homogeneous, weight } = superposition;
  return [
    { text: 'w', u: particular },
    { text: 'c z', u: addScaled(new Float64Array(homogeneous.length), weight, homogeneous) },
  ];
}

function projected({ result, iterate: { u, projection }, tone }: Stage, t: number): Mark[] {
  return projection
    ? [line(result.history.x, blend(u, projection, t), { name: 'projection', tone, width: 3, dash: 'dot' })]
    : [];
}

/** What each phase adds to the curves at rest, when it is the share t of the way through. */
export const phaseMarks: Record<Phase, (stage: Stage, t: number) => Mark[]> = {
  correction(stage, t) {
    if (!stage.iterate.superposition) return correctionArrows(stage, t);
    return superposed(stage.iterate).map(({ text, u }) => {
      const { x, y } = drawn({ x: stage.result.history.x, y: u }, t, stage.scale);
      return line(x, y, { name: text, tone: 'muted', width: 2, dash: 'dashdot' });
    });
  },
  move: (stage, t) => strongCurve(stage, blend(stage.iterate.u, (stage.next ?? stage.iterate).u, t), `${stage.k + 1}`),
  draw: (stage, t) => [
    ...strongCurve(stage, stage.iterate.u, `${stage.k}`, t),
    ...slopePointer(stage, 0),
    ...(t === 1 ? breakMark(stage) : []),
  ],
  miss: (stage, t) => [...slopePointer(stage, 0), ...missBracket(stage, t)],
  project: (stage, t) => [...slopePointer(stage, 0), ...missBracket(stage, 1), ...projected(stage, t)],
  turn: (stage, t) => [...missBracket(stage, 1), ...projected(stage, 1), ...slopePointer(stage, Math.max(t, 1e-6))],
};
