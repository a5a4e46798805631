import { valueAt } from '../numerics/piecewise';
import { straightLine, type Problem } from '../numerics/problem';
import { maxAbs } from '../numerics/vectors';
import { byConditions, byStrength } from './continuation';
import { deflated } from './deflation';
import { firstMesh } from './firstMesh';
import { evenBreaks, fittedGrid, piecesOf, stretched, type Grid } from './grid';
import { signChanges } from './scan';
import { lineStart, naturalSize, parabolaStarts, wavyStarts } from './starts';
import type { Solution } from './types';
import { seemsMonotone } from './uniqueness';

export interface Hints {
  /** Solutions of a neighbouring problem. */
  previous?: Grid[];
  guess?: (x: number) => number;
  /** Stop once those have been followed, or one solution has been found. */
  quick?: boolean;
}

/** A source of starts, with the evaluations of f that it and the solving of its starts may use. */
export interface Stage {
  budget: number;
  starts: () => Iterable<Grid | undefined>;
  /** The mesh that a start may grow to before it is given up. */
  pieces: number;
}

/** Until there is one solution. `found` grows while the stages are walked. */
export function* firstStages(problem: Problem, { previous = [] }: Hints, found: Solution[]): Generator<Stage> {
  const { a, b } = problem;
  yield { budget: 5e5, pieces: 1000, starts: () => previous.map((grid) => stretched(grid, a, b)) };
  if (found.length > 0) return;
  const breaks = firstMesh(problem);
  const { linear } = problem.equation;
  const fallbacks: Stage[] = [
    { budget: linear ? 3e6 : 3e4, pieces: linear ? 6000 : 200, starts: () => [lineStart(problem, breaks)] },
    { budget: 1e6, pieces: 3000, starts: () => [byStrength(problem)] },
    { budget: 3e5, pieces: 1000, starts: () => parabolaStarts(problem, breaks) },
    { budget: 3e5, pieces: 3000, starts: () => [byConditions(problem)] },
  ];
  for (const stage of fallbacks.slice(0, linear ? 2 : undefined)) if (found.length === 0) yield stage;
}

/** For the other solutions, or for a first one that is hard to find. */
export function* furtherStages(problem: Problem, { guess }: Hints, found: Solution[]): Generator<Stage> {
  const { a, b } = problem;
  const size = (): number => (found[0] && maxAbs(found[0].u)) || naturalSize(problem);
  if (guess) yield { budget: 2e5, pieces: 1000, starts: () => [fittedGrid(evenBreaks(a, b, 32), guess)] };
  if (found.length > 0 && seemsMonotone(problem, size())) return;
  for (const backward of [false, true])
    yield { budget: 2.5e6, pieces: 400, starts: () => signChanges(problem, size(), backward) };
  yield {
    budget: 3e5,
    pieces: 400,
    *starts() {
      for (const start of parabolaStarts(problem, evenBreaks(a, b, 8)))
        yield found.length > 0 ? start : byStrength(problem, start);
    },
  };
  yield {
    budget: 1e6,
    pieces: 400,
    *starts() {
      const line = straightLine(problem);
      // The list grows as it is walked, so every new solution is a base in its turn.
      for (let i = -1; i < found.length; i++) {
        const base = i < 0 ? (x: number) => line.u + line.v * (x - a) : (x: number) => valueAt(found[i].curve, x);
        const pieces = Math.min(32, Math.max(8, ...found.map(({ start }) => piecesOf(start) >> 1)));
        for (const start of wavyStarts(problem, base, size(), pieces)) {
          yield deflated(
            problem,
            start,
            found.map(({ curve }) => curve),
            size(),
          );
        }
      }
    },
  };
}
