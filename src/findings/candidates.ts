import { uses } from '../methods/catalog';
import { varied, type Task } from '../methods/run';
import type { History, Settings } from '../methods/types';
import { courseFor } from '../numerics/course';
import { uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import { involvesSlope } from '../numerics/problem';
import { last, rangeOf } from '../numerics/vectors';
import { freeValueOf, type Solution } from '../reference/types';
import {
  atSingularEnd,
  bracketsAbout,
  byShooting,
  changes,
  combined,
  finerMesh,
  fixedSteps,
  lastResortsWith,
  longerRuns,
  looserTolerance,
  moreSteps,
  otherDamping,
  otherIntegrator,
  otherRtol,
  otherRule,
  toAnotherMethod,
  tolerancesFor,
} from './adjustments';
import { distancePerValue } from './judges';
import { rounded } from './located';
import { offered } from './offers/table';
import type { Allowance } from './trials';

/** A change of settings. It is offered only once the run has been seen to converge with it, to a true solution. */
export interface Remedy {
  change: Partial<Settings>;
  /** What takes the place of the scene's guess: the default, or the polyline through these values. */
  guess?: 'default' | number[];
}

export interface Failure extends Task {
  history: History;
  solutions: Solution[];
  allowance: Allowance;
}

/** Changes of one kind that may help, the mildest first. */
type Candidates = (failure: Failure) => Remedy[];

const rootsOf = (failure: Failure): number[] =>
  failure.solutions.slice(0, 2).map((solution) => freeValueOf(courseFor(failure), solution));

/** For a converged run, tolerances under the scene's own that ask for so many digits of the solution. */
function tighterTolerances(failure: Failure, digitCounts: number[]): Partial<Settings>[] {
  const { history, solutions } = failure;
  if (history.ending.outcome !== 'converged') return [];
  const end = last(history.iterates);
  const ranges = [...solutions, end].map(({ u }) => rangeOf(u)).filter((range) => range > 0);
  return tolerancesFor(failure, distancePerValue(failure, end) * Math.min(...ranges), digitCounts);
}

const tighterTolerance: Candidates = (failure) =>
  combined(tighterTolerances(failure, [4, 7, 10]), [{}, ...longerRuns(failure)]);

const otherBracket: Candidates = (failure) => changes(rootsOf(failure).flatMap((root) => bracketsAbout(failure, root)));

function otherSlope(failure: Failure): Remedy[] {
  const smaller = [2, 10, 100].map((divisor) => rounded(failure.settings.slope / divisor, 2));
  const near = rootsOf(failure).flatMap((root) => [1, 2, 3, 5, 8].map((digits) => rounded(root, digits)));
  return changes([...new Set([...smaller, 0, ...near])].map((slope) => ({ slope })));
}

/** The default, and then ever finer sketches of a solution. */
function otherGuess({ guess, problem: { a, b }, solutions }: Failure): Remedy[] {
  const sketch = ({ curve }: Solution, points: number, digits: number): Remedy => ({
    change: {},
    guess: Array.from(uniformMesh(a, b, points).x, (x) => rounded(valueAt(curve, x), digits)),
  });
  const sketches = solutions.slice(0, 2).flatMap((one) => [sketch(one, 3, 1), sketch(one, 5, 2), sketch(one, 17, 4)]);
  return guess ? [{ change: {}, guess: 'default' }, ...sketches] : sketches;
}

const otherStart: Candidates = (failure) => {
  const { method } = failure.settings;
  if (uses(method, 'guess')) return otherGuess(failure);
  if (atSingularEnd(failure.history)) return [];
  return uses(method, 'slope2') ? otherBracket(failure) : otherSlope(failure);
};

const byRelaxation: Candidates = (failure) => {
  const { method, linearization, boundary } = failure.settings;
  const newton = { method: 'relaxation', linearization: 'newton' } as const;
  return toAnotherMethod(failure, [
    ...changes(uses(method, 'linearization') ? [{ ...newton, linearization }, newton] : [newton]),
    ...changes(boundary === 'three-point' ? [] : [{ ...newton, boundary: 'three-point' }]),
    ...(failure.guess && !uses(method, 'guess') ? [{ change: newton, guess: 'default' as const }] : []),
  ]);
};

/** The rules of second order. Only a ghost point needs f at the end itself. */
const otherBoundary: Candidates = ({ problem, settings }) =>
  uses(settings.method, 'boundary') && involvesSlope(problem)
    ? changes([{ boundary: 'three-point' }, { boundary: 'ghost' }])
    : [];

/** What grows on the way across may decay on the way back. The free value is then another, and needs a new start. */
const otherDirection: Candidates = (failure) => {
  const { settings, history } = failure;
  if (!uses(settings.method, 'direction') || atSingularEnd(history)) return [];
  const direction = settings.direction === 'forward' ? 'backward' : 'forward';
  const starts = uses(settings.method, 'slope') && !uses(settings.method, 'slope2');
  const slopes = starts ? rootsOf({ ...failure, ...varied(failure, { direction }) }) : [];
  return changes([{ direction }, ...slopes.map((root) => ({ direction, slope: rounded(root, 1) }) as const)]);
};

export const kindsOfRemedy: Candidates[] = [
  moreSteps,
  tighterTolerance,
  ...offered('cure'),
  looserTolerance,
  otherBoundary,
  otherRtol,
  ...offered('setting'),
  finerMesh,
  otherDamping,
  otherRule,
  otherStart,
  byRelaxation,
  byShooting,
  ...offered('instead'),
  otherIntegrator,
  fixedSteps,
  otherDirection,
];

export const lastResorts: Candidates = (failure) => lastResortsWith(failure, tighterTolerances(failure, [4]));
