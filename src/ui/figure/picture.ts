import { fixedValue } from '../../numerics/problem';
import { last } from '../../numerics/vectors';
import type { Solution } from '../../reference/types';
import { iterationOnFigure, phasesOf } from '../../store/player';
import type { Position, Result } from '../../store/state';
import { toneOf } from '../common/theme';
import { dots, line, type Mark } from '../plot/marks';
import type { Picture } from '../plot/Plot';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';
import { nameCurves, type Named } from './labels';
import { phaseMarks, strongCurve, superposed, type Stage } from './phases';
import { aimOf, tangent } from './pointers';

export interface Subject {
  result: Result;
  solutions: Solution[];
  /** The solution that the run approaches. */
  approached?: Solution;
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
function conditionMarks({ job: { problem } }: Result, u: ArrayLike<number> | undefined, scale: Scale): Mark[] {
  const ends = [
    { x: problem.a, condition: problem.left, value: u?.[0], inward: 1 as const },
    { x: problem.b, condition: problem.right, value: u && last(u), inward: -1 as const },
  ];
  const fixed = ends.filter(({ condition }) => condition.beta === 0);
  return [
    ...ends.flatMap(({ x, condition: { alpha, beta, gamma }, value = NaN, inward }) => {
      if (beta === 0 || !scale.y.holds(value)) return [];
      return tangent(
        aimOf(x, { u: value, v: (gamma - alpha * value) / beta }, scale),
        inward,
        scale,
        'ink',
        'slope condition',
      );
    }),
    dots(
      fixed.map(({ x }) => x),
      fixed.map(({ condition }) => fixedValue(condition) ?? NaN),
      { name: 'boundary values', tone: 'ink', size: 11 },
    ),
  ];
}

export function pictureOf(
  { result, solutions, approached, answer, position: { k, phase }, preview, asking }: Subject,
  scale: Scale,
): Picture {
  const { x, iterates } = result.history;
  const tone = toneOf(result.job.settings);
  const dashed = solutions.map((solution) => {
    const strong = solutions.length === 1 || solution === approached;
    return line(solution.x, solution.u, {
      name: 'solution',
      tone: strong ? 'ink' : 'muted',
      width: strong ? 1.75 : 1.25,
      dash: 'dash',
    });
  });
  const own = answer
    ? [line(answer.x, answer.y, { name: 'your answer', tone: 'secant', width: 2.5, dash: 'longdash' })]
    : [];
  const iterate = iterates.at(k);
  if (!iterate) return { still: [...dashed, ...own, ...conditionMarks(result, solutions[0]?.u, scale)] };

  const name = phasesOf(result, k)[phase];
  const stage: Stage = { result, k, iterate, next: asking ? undefined : iterates.at(k + 1), tone, scale };
  const current = iterationOnFigure(result, { k, phase });
  const shown = [...iterates.keys()].filter((j) =>
    j < current ? j < FIRST || j >= current - LATEST : preview && j > current && j <= current + LATEST,
  );
  const faded = shown.map((j) =>
    line(x, iterates[j].u, {
      name: `${j}`,
      tone,
      width: 1.75,
      opacity: Math.max(0.25, 0.62 - 0.1 * Math.abs(current - j)),
    }),
  );

  const named = (text: string, u: Float64Array, style?: Partial<Named>): Named => ({
    x,
    y: u,
    text,
    tone,
    ...style,
  });
  const marked = solutions.find((solution) => solutions.length === 1 || solution === approached);
  const curves = [
    named(`${current}`, iterates[current].u, { strong: true }),
    ...(name === 'correction'
      ? superposed(iterate).map(({ text, u }) => named(text, u, { tone: 'muted', strong: true }))
      : []),
    ...(iterate.projection && name !== 'draw' ? [named('projection', iterate.projection)] : []),
    ...shown.map((j) => named(`${j}`, iterates[j].u)),
    ...(answer ? [{ ...answer, text: 'your answer', tone: 'secant' as const }] : []),
    ...(marked ? [{ x: marked.x, y: marked.u, text: 'solution', tone: 'ink' as const }] : []),
  ];
  // The numbers avoid the curves to come as well, so that they need not move when those appear.
  const obstacles = [
    ...solutions.map(({ x, u }) => ({ x, y: u })),
    ...iterates.slice(0, FIRST).map(({ u }) => ({ x, y: u })),
  ];
  const [currentLabel, ...labels] = nameCurves(curves, obstacles, scale);

  const arriving = name === 'draw' || name === 'move';
  const conditions = conditionMarks(result, iterates[current].u, scale);
  return {
    still: [...faded, ...(arriving ? [] : strongCurve(stage, iterate.u, `${k}`)), ...own, ...labels],
    moving: (t) => [...phaseMarks[name](stage, t), ...(currentLabel && (t > 0.85 || !arriving) ? [currentLabel] : [])],
    // The dashed curves and the dots come last, so that an iterate does not hide what it has reached.
    above: [...dashed, ...conditions],
  };
}
