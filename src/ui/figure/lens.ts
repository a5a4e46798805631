import { sliceOf } from '../../solve/slice';
import { phasesOf } from '../../store/timeline';
import { line, type Mark, type Picture } from '../plot/marks';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';
import { tellingOf, toneOf } from '../presenters/table';
import type { Stage } from '../presenters/types';
import type { Named } from './labels';
import { meshDots } from './phaseMarks';
import { fadedCurve, fadedIterates, type Subject } from './picture';

/** A way to draw the curves of a run other than as u against x. */
export interface Lens {
  /** Of an iterate or another curve on the mesh. */
  pointsOf(u: Float64Array, slopes?: Float64Array): Points;
  /** The solutions and the conditions. */
  backdrop: Mark[];
  labels(curves: Named[]): Mark[];
  /** Whether an earlier iterate is worth drawing. */
  keeps?(j: number): boolean;
  /** What marks the strong curve, in place of its mesh points. */
  dotsOn?(points: Points): Mark[];
}

type Column = Points['x'];

const slice = (values: Column, from: number, to: number): Column =>
  values instanceof Float64Array ? values.subarray(from, to) : Array.from(values).slice(from, to);

/** The share t of a curve's points, from its start (1) or from its end (−1). */
export function partOf({ x, y }: Points, t: number, way: 1 | -1): Points {
  const count = Math.ceil(t * x.length);
  const from = way > 0 ? 0 : x.length - count;
  return t === 1 ? { x, y } : { x: slice(x, from, from + count), y: slice(y, from, from + count) };
}

export function between(from: Points, to: Points, t: number): Points {
  const mix = (one: Column, other: Column): Column => {
    if (one === other || t === 1) return other;
    const at = (value: number, i: number): number => value + t * (other[i] - value);
    return one instanceof Float64Array ? one.map(at) : Array.from(one, at);
  };
  return { x: mix(from.x, to.x), y: mix(from.y, to.y) };
}

/** The run as far as the player has come, through a lens. */
export function pictureThrough(lens: Lens, subject: Subject, scale: Scale): Picture {
  const { result, asking } = subject;
  const { k, phase } = subject.position;
  const { iterates } = result.history;
  const iterate = iterates.at(k);
  if (!iterate) return { still: lens.backdrop };
  const tone = toneOf(result.job.settings);
  const next = asking ? undefined : iterates.at(k + 1);
  const stage: Stage = { result, slice: sliceOf(result), k, iterate, next, tone, scale };
  const { phases, hidesIterates, through } = tellingOf(result);
  const view = phases[phasesOf(result, k)[phase]];
  const moved = view.moved?.(stage);
  if (hidesIterates && !moved) return { still: lens.backdrop };

  const named = (text: string, u: Float64Array, strong = false): Named => ({ ...lens.pointsOf(u), text, tone, strong });
  const numbered = (j: number): Named => ({
    ...named(`${j}`, iterates[j].u, j === k && !moved),
    ...through?.(iterates[j], lens.pointsOf),
  });
  const own = numbered(k);
  const strong = moved ? named(moved.text, moved.u, true) : own;
  const earlier = hidesIterates ? [] : [...fadedIterates(subject, moved ? k + 1 : k), ...(moved ? [k] : [])];
  const faded = earlier.filter((j) => lens.keeps?.(j) ?? true).map((j) => ({ j, ...numbered(j) }));
  const companions = (view.companions?.(stage) ?? []).flatMap(({ text, u, auxiliary, ...style }) =>
    auxiliary ? [] : { ...named(text, u), ...style },
  );
  const strongMarks = (points: Points): Mark[] => [
    line(points.x, points.y, { name: strong.text, tone, width: 3 }),
    ...(lens.dotsOn?.(points) ?? meshDots(points, stage)),
  ];
  const arriving = (t: number): Points =>
    moved && !hidesIterates ? between(own, strong, t) : partOf(strong, t, stage.slice.near.inward);
  return {
    still: [
      ...faded.map((curve) => fadedCurve(curve, curve.j, subject)),
      ...companions.map(({ x, y, text, tone }) => line(x, y, { name: text, tone, width: 3, dash: 'dot' })),
      ...(view.arrives ? [] : strongMarks(strong)),
      ...lens.labels([strong, ...companions, ...faded.reverse()]),
    ],
    moving: view.arrives ? (t) => strongMarks(arriving(t)) : undefined,
    above: lens.backdrop,
  };
}
