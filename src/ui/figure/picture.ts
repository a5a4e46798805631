import type { Solution } from '../../reference/types';
import type { SystemResult } from '../../solve/general/result';
import { sliceOf, type Slice } from '../../solve/slice';
import { phasesOf } from '../../store/timeline';
import type { Errors } from '../../store/findings';
import type { Position } from '../../store/state';
import type { Result } from '../../solve/result';
import { tellingOf, toneOf } from '../presenters/table';
import { dots, line, type Line, type Mark, type Picture } from '../plot/marks';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';
import type { Stage } from '../presenters/types';
import { nameCurves, type Named } from './labels';
import { strongCurve, strongLine } from './phaseMarks';
import { aimOf, tangent } from './pointers';
import { valuesOf } from './solutionCurve';

export interface Subject {
  result: Result;
  solutions: Solution[];
  /** The solution that the run approaches. */
  approached?: Solution;
  /** Missing while the solution is hidden or unknown. */
  errors?: Errors;
  whyNoErrors?: string;
  /** The student's own closed form. */
  answer?: Points;
  position: Position;
  preview: boolean;
  /** Whether the step to come must be kept back. */
  asking?: boolean;
}

/** The first few iterates tell the story, and the latest few its end. */
const FIRST = 3;
const LATEST = 7;

/** Boundary values as dots; a condition on the slope as the tangent that it asks of the curve u. */
function conditionMarks({ left, right }: Slice, u: ArrayLike<number> | undefined, scale: Scale): Mark[] {
  const ends = [left, right].map((end) => ({ ...end, reached: u && end.of(u) }));
  const fixed = ends.filter(({ value }) => value !== undefined);
  return [
    ...ends.flatMap(({ x, value, slopeFor, reached = NaN, inward }) => {
      if (value !== undefined || !scale.y.holds(reached)) return [];
      return tangent(aimOf(x, { u: reached, v: slopeFor(reached) }, scale), inward, scale, 'ink', 'slope condition');
    }),
    dots(
      fixed.map(({ x }) => x),
      fixed.map(({ value = NaN }) => value),
      { name: 'boundary values', tone: 'ink', size: 11 },
    ),
  ];
}

/** A run of either kind of problem, at the player's place. */
interface Played extends Pick<Subject, 'position' | 'preview'> {
  result: Result | SystemResult;
}

/** The iterates beside iterate k that are drawn faintly. `ahead` is the last one that is drawn strongly. */
export const fadedIterates = ({ result, position: { k }, preview }: Played, ahead: number): number[] =>
  [...result.history.iterates.keys()].filter((j) =>
    j < k ? j < FIRST || j >= k - LATEST : preview && j > ahead && j <= k + LATEST,
  );

export const fadedCurve = ({ x, y }: Points, j: number, { result, position }: Played): Line =>
  line(x, y, {
    name: `${j}`,
    tone: toneOf(result.job.settings),
    width: 1.75,
    opacity: Math.max(0.25, 0.62 - 0.1 * Math.abs(position.k - j)),
  });

/** The one solution, or the one that the run approaches. */
export const markedSolution = <One>({
  solutions,
  approached,
}: {
  solutions: One[];
  approached?: One;
}): One | undefined => solutions.find((solution) => solutions.length === 1 || solution === approached);

export const dashedCurve = ({ x, y, at }: Points & Pick<Line, 'at'>, marked: boolean): Line =>
  line(x, y, { name: 'solution', tone: marked ? 'ink' : 'muted', width: marked ? 1.75 : 1.25, dash: 'dash', at });

export const answerCurve = ({ x, y }: Points): Line =>
  line(x, y, { name: 'your answer', tone: 'secant', width: 2.5, dash: 'longdash' });

/** The plot of u, with all that the phase adds to it. */
export function pictureOf(subject: Subject, scale: Scale): Picture {
  const { result, solutions, answer, asking } = subject;
  const { k, phase } = subject.position;
  const { iterates } = result.history;
  const slice = sliceOf(result);
  const { x, curves } = slice;
  const tone = toneOf(result.job.settings);
  const marked = markedSolution(subject);
  const dashed = solutions.map((solution) => dashedCurve(valuesOf(solution, scale), solution === marked));
  const { guess } = result.history;
  const guessed = guess && k === 0 ? [line(x, guess, { name: 'guess', tone: 'muted', width: 1.5, dash: 'dot' })] : [];
  const own = [...guessed, ...(answer ? [answerCurve(answer)] : [])];
  const iterate = iterates.at(k);
  if (!iterate) return { still: [...dashed, ...own, ...conditionMarks(slice, solutions[0]?.u, scale)] };

  const { phases, hidesIterates, outline } = tellingOf(result);
  const view = phases[phasesOf(result, k)[phase]];
  const stage: Stage = { result, slice, k, iterate, next: asking ? undefined : iterates.at(k + 1), tone, scale };
  const moved = view.moved?.(stage);
  const strong = moved ?? (hidesIterates ? undefined : { text: `${k}`, u: curves[k] });
  const leftBehind = moved && !hidesIterates ? [k] : [];
  const shown = hidesIterates ? [] : fadedIterates(subject, moved ? k + 1 : k);
  const faded = [...shown, ...leftBehind].map((j) =>
    fadedCurve(outline?.(iterates[j], slice) ?? { x, y: curves[j] }, j, subject),
  );
  const resting = (): Mark[] =>
    outline ? [strongLine(outline(iterate, slice), `${k}`, tone)] : strongCurve(stage, curves[k], `${k}`);
  const named = (text: string, u: Float64Array, style?: Partial<Named>): Named => ({
    x,
    y: u,
    text,
    tone,
    ...style,
  });
  const names = [
    ...(strong ? [named(strong.text, strong.u, { strong: true })] : []),
    ...leftBehind.map((j) => named(`${j}`, curves[j], { strong: true })),
    ...(view.companions?.(stage) ?? []).map(({ text, u, auxiliary, ...style }) =>
      named(text, u, auxiliary ? { tone: 'muted', strong: true } : style),
    ),
    ...shown.map((j) => named(`${j}`, curves[j])),
    ...(answer ? [{ ...answer, text: 'your answer', tone: 'secant' as const }] : []),
    ...(marked ? [{ x: marked.x, y: marked.u, text: 'solution', tone: 'ink' as const }] : []),
  ];
  // The numbers avoid the curves to come as well, so that they need not move when those appear.
  const obstacles = [
    ...solutions.map(({ x, u }) => ({ x, y: u })),
    ...curves.slice(0, FIRST).map((u) => ({ x, y: u })),
  ];
  const atRest = view.marks(stage, 1);
  const labels = nameCurves(names, obstacles, scale, slice.near.inward, atRest);
  const strongLabel = strong && labels[0]?.text.endsWith(strong.text) ? labels.splice(0, 1) : [];

  const conditions = conditionMarks(slice, (strong ?? solutions.at(0))?.u, scale);
  return {
    still: [...faded, ...(view.arrives ? [] : resting()), ...own, ...labels],
    moving: (t) => [...(t === 1 ? atRest : view.marks(stage, t)), ...(t > 0.85 || !view.arrives ? strongLabel : [])],
    // The dashed curves and the dots come last, so that an iterate does not hide what it has reached.
    above: [...dashed, ...conditions],
  };
}
