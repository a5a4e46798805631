import { sliceOf } from '../../solve/slice';
import { differencesOf, slopesOf } from '../../solve/slopes';
import type { Result } from '../../solve/result';
import type { End } from '../../scene/ends';
import { dots, label, line, type Frame, type Mark } from '../plot/marks';
import { distance } from '../plot/pixels';
import type { Drawing } from '../plot/registry';
import type { Pixel, Scale } from '../plot/scale';
import type { Points } from '../plot/thin';
import { tellingOf, toneOf } from '../presenters/table';
import { tameRange } from './frame';
import { nameCurves, type Named } from './labels';
import { pictureThrough, type Lens } from './lens';
import { dashedCurve, markedSolution, type Subject } from './picture';
import { slopesOfSolution } from './solutionCurve';

// The two plots that show u′: against x, and against u.

/** Later iterates rarely widen a frame, and a long run has thousands. */
export const FRAMED_ITERATES = 20;
const PHASE_POINTS = 2000;
/** In pixels, between two numbers in the phase plane. */
const LABEL_GAP = 22;

const known = new WeakMap<Float64Array, Float64Array>();

/** The method's own u′ where it has kept one. */
function slopesFor(u: Float64Array, { job, history }: Result): Float64Array {
  const iterate = known.has(u) ? undefined : history.iterates.find((one) => one.u === u);
  const v = known.get(u) ?? (iterate && slopesOf(iterate, job)) ?? differencesOf(u, job);
  known.set(u, v);
  return v;
}

function slopeAxis(subject: Subject): Frame['y'] {
  const { result, solutions, errors } = subject;
  const { curves, unknown } = sliceOf(result);
  const framed = tellingOf(result).hidesIterates ? curves.slice(-1) : curves.slice(0, FRAMED_ITERATES);
  const nearest = errors?.nearest ?? solutions.at(0);
  const range = tameRange(
    nearest ? [slopesOfSolution(nearest).y] : [],
    framed.map((u) => slopesFor(u, result)),
  );
  return { range, title: `${unknown}′` };
}

export function slopePlot(subject: Subject, frame: Frame): Drawing {
  const { result, solutions } = subject;
  const { x, near } = sliceOf(result);
  const marked = markedSolution(subject);
  function lensAt(scale: Scale): Lens {
    const dashed = solutions.map((solution) => dashedCurve(slopesOfSolution(solution, scale), solution === marked));
    const name = dashed.flatMap((curve, i): Named[] =>
      solutions[i] === marked ? [{ ...curve, text: 'solution' }] : [],
    );
    return {
      pointsOf: (u, v = slopesFor(u, result)) => ({ x, y: v }),
      backdrop: dashed,
      labels: (curves) => nameCurves([...curves, ...name], dashed, scale, near.inward),
    };
  }
  return {
    frame: { x: frame.x, y: slopeAxis(subject) },
    draw: (scale) => pictureThrough(lensAt(scale), subject, scale),
  };
}

/** Plain arrays, since u need not rise. */
export function orbitOf(u: Float64Array, v: Float64Array): Points {
  const count = Math.min(u.length, PHASE_POINTS);
  const pick = (values: Float64Array): number[] =>
    Array.from({ length: count }, (_, i) => values[Math.round((i * (u.length - 1)) / (count - 1))]);
  return { x: pick(u), y: pick(v) };
}

/** A condition is a straight line in the phase plane. A solution runs from the one to the other. */
function conditionLine({ value, slopeFor, side }: End, scale: Scale): Mark[] {
  const { x: across, y: upward } = scale.frame;
  const x = value === undefined ? across.range : [value, value];
  const y = value === undefined ? across.range.map(slopeFor) : upward.range;
  // The two names keep to opposite corners, since the two lines may be one.
  const way = side === 'left' ? 1 : -1;
  const u = value ?? scale.x.shift(across.range[side === 'left' ? 0 : 1], 4 * way);
  const v =
    value === undefined
      ? scale.y.shift(slopeFor(u), -11)
      : scale.y.shift(upward.range[side === 'left' ? 0 : 1], -12 * way);
  const rightward = scale.x.toPixel(u) < scale.width / 2;
  const text = `${side} condition`;
  return [
    line(x, y, { name: text, tone: 'muted', width: 1.5, dash: 'dot', aid: true }),
    label(scale.x.shift(u, rightward ? 6 : -6), v, { text, tone: 'muted', anchor: rightward ? 'start' : 'end' }),
  ];
}

/** Each name stands at the last point of its curve that is in sight. */
export function namesAtEnds(curves: Named[], scale: Scale, way: 1 | -1): Mark[] {
  const placed: Pixel[] = [];
  return curves.flatMap(({ x, y, text, tone, strong }) => {
    const seen = Array.from(x, (_, i) => i).filter((i) => scale.x.holds(x[i]) && scale.y.holds(y[i]));
    const i = seen.at(way > 0 ? -1 : 0);
    if (i === undefined) return [];
    const at = { x: scale.x.toPixel(x[i]) + 12 * scale.zoom, y: scale.y.toPixel(y[i]) + 10 * scale.zoom };
    if (placed.some((other) => distance(other, at) < LABEL_GAP * scale.zoom)) return [];
    placed.push(at);
    const style = { text, tone, bold: strong, size: strong ? 20 : 17, anchor: 'start' as const };
    return label(scale.x.fromPixel(at.x - 4), scale.y.fromPixel(at.y), style);
  });
}

export function phasePlane(subject: Subject, frame: Frame): Drawing {
  const { result, solutions } = subject;
  const { left, right, near } = sliceOf(result);
  const marked = markedSolution(subject);
  const tone = toneOf(result.job.settings);
  const dashed = solutions.map((one) => dashedCurve(orbitOf(one.u, slopesOfSolution(one).y), one === marked));
  const lensAt = (scale: Scale): Lens => ({
    pointsOf: (u, v = slopesFor(u, result)) => orbitOf(u, v),
    backdrop: [...conditionLine(left, scale), ...conditionLine(right, scale), ...dashed],
    labels: (curves) => namesAtEnds(curves, scale, near.inward),
    dotsOn: ({ x, y }) => [dots([near.of(x)], [near.of(y)], { tone, size: 9 })],
  });
  return {
    frame: { x: frame.y, y: slopeAxis(subject) },
    draw: (scale) => pictureThrough(lensAt(scale), subject, scale),
  };
}
