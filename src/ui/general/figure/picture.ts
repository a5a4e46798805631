import type { Curves } from '../../../methods/general/types';
import { shareOf } from '../../../methods/iterates';
import type { Named } from '../../figure/labels';
import { between, partOf } from '../../figure/lens';
import { arrowsBetween, meshDots, rejectedMarks } from '../../figure/phaseMarks';
import { fadedCurve, fadedIterates } from '../../figure/picture';
import { line, type Mark, type Picture } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import type { Points } from '../../plot/thin';
import { rejectedIn } from '../../presenters/dampingWords';
import { partName } from '../../presenters/share';
import { signText } from '../step/signs';
import { drawingOf } from './drawings';
import { momentOf, type Moment, type Subject } from './subject';

/** A way to draw the curves of a run on one plot. */
export interface Lens {
  pointsOf(curves: Curves): Points;
  /** The solutions and the conditions. */
  backdrop: Mark[];
  /** No name may cover a label among the marks that are `drawn`. */
  labels(curves: Named[], drawn: Mark[]): Mark[];
  /** Whether an earlier iterate is worth drawing. */
  keeps?(j: number): boolean;
  /** What marks the strong curve, in place of its mesh points. */
  dotsOn?(points: Points): Mark[];
  /** What shows a trajectory's start and misses, when the phase is the share t of the way through. */
  aids?(moment: Moment, t: number): Mark[];
}

/** A name comes with its curve when that has all but arrived. */
const ARRIVED = 0.85;

/** The run as far as the player has come, through a lens. */
export function pictureThrough(lens: Lens, subject: Subject, scale: Scale): Picture {
  const moment = momentOf(subject);
  if (!moment) return { still: lens.backdrop };
  const { result, k, phase, iterate, next, tone } = moment;
  const { outline, dotted } = drawingOf(result);
  const named = (text: string, curves: Curves, strong = false): Named => ({
    ...outline(curves, lens.pointsOf, scale),
    text,
    tone,
    strong,
  });
  const own = named(`${k}`, iterate, true);
  const moved =
    phase === 'move' && next ? named(`${k} + ${partName(iterate, signText(result, 'y'))}`, next, true) : undefined;
  const strong = moved ?? own;
  const projects = iterate.kind === 'projected' && phase !== 'draw';
  const projection = projects ? named('projection', iterate.projection) : undefined;
  const rejected = (phase === 'damp' ? rejectedIn(iterate, signText(result, 't')) : []).map(
    ({ text, shape }): Named => ({ ...named(text, shape), tone: 'miss' }),
  );
  const faded = [...fadedIterates(subject, moved ? k + 1 : k), ...(moved ? [k] : [])]
    .filter((j) => lens.keeps?.(j) ?? true)
    .map((j) => ({ j, ...named(`${j}`, result.history.iterates[j]) }));
  const arrives = phase === 'draw' || moved !== undefined;

  const strongMarks = (points: Points): Mark[] => [
    line(points.x, points.y, { name: strong.text, tone, width: 3 }),
    ...(lens.dotsOn?.(points) ??
      (dotted ? meshDots(points, { slice: { x: strong.x as Float64Array }, tone, scale }) : [])),
  ];
  function acted(t: number): Mark[] {
    if (arrives) return strongMarks(moved ? between(own, moved, t) : partOf(own, t, 1));
    if (phase === 'damp') return rejectedMarks(rejected, t);
    if (phase === 'correction' && next) {
      const full = between(own, lens.pointsOf(next), 1 / shareOf(iterate));
      return [arrowsBetween(own, full, { tone, scale }, t)];
    }
    if (!projection) return [];
    const { x, y } = between(own, projection, phase === 'project' ? t : 1);
    return [line(x, y, { name: projection.text, tone, width: 3, dash: 'dot' })];
  }
  const marksAt = (t: number): Mark[] => [...acted(t), ...(lens.aids?.(moment, t) ?? [])];
  const atRest = marksAt(1);
  const labels = lens.labels([strong, ...(projection ? [projection] : []), ...rejected, ...faded.toReversed()], atRest);
  const late = labels.filter((mark) => arrives && mark.kind === 'label' && mark.bold);
  return {
    still: [
      ...faded.map((curve) => fadedCurve(curve, curve.j, subject)),
      ...(arrives ? [] : strongMarks(strong)),
      ...labels.filter((mark) => !late.includes(mark)),
    ],
    moving: (t) => [...(t === 1 ? atRest : marksAt(t)), ...(t > ARRIVED ? late : [])],
    above: lens.backdrop,
  };
}
