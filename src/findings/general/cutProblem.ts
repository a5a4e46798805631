import { gapsBetween } from '../../methods/general/curves';
import type { Curves } from '../../methods/general/types';
import type { Frame, System } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { last, maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { solveOnCut } from '../../reference/infinite/fate';
import { headlineEntries, measureSystem, noisesOf, solutionOnMesh } from './errors';

export interface CutSolution {
  /** An exact solution of the cut problem. */
  onCut: SystemSolution;
  /** The solution as posed that it stands for. Missing if that is not known, or if it stands for none. */
  posed?: SystemSolution;
}

/** Enough to tell two solutions apart. */
const POINTS = 201;

const isNear = (frame: Frame, one: SystemSolution, other: SystemSolution): boolean =>
  measureSystem(frame, { iterates: [solutionOnMesh(one, POINTS)] }, [other])?.approaches === true;

/**
 * The solution of the cut problem that a run is after: the one nearest its `limit`, or without a limit the one that
 * the `posed` solution leads to.
 */
export function solutionOfCutProblem(system: System, posed: SystemSolution, limit?: Curves): CutSolution | undefined {
  const counterpart = solveOnCut(system, posed);
  const own = limit && solveOnCut(system, { ...limit, x: uniformMesh(...limit.interval, limit.values[0].length).x });
  const found = [counterpart, own].filter((one) => one !== undefined);
  const onCut = limit ? measureSystem(system, { iterates: [limit] }, found)?.nearest : counterpart;
  if (!onCut) return undefined;
  const standsForIt = [counterpart, posed].some((one) => one && isNear(system, onCut, one));
  return { onCut, posed: standsForIt ? posed : undefined };
}

/** A distance, and the level below which it may be the solutions' own error. */
export interface Part {
  size: number;
  noise: number;
}

/** The error is at most the sum of its three parts. */
export interface ErrorParts {
  /** Of iterate k from the run's limit. */
  iteration(k: number): number;
  /** Of the limit from the cut problem's solution. */
  mesh: Part;
  /** Of that from the solution as posed that it stands for. */
  cut?: Part;
}

const largestOf = (frame: Frame, amounts: number[]): number => maxAbs(headlineEntries(frame).map((j) => amounts[j]));

/** At N points, as all errors are. */
export function cutErrorOf(frame: Frame, { onCut, posed }: CutSolution, N: number): Part | undefined {
  if (!posed) return undefined;
  const [one, other] = [posed, onCut].map((solution) => solutionOnMesh(solution, N));
  return {
    size: largestOf(frame, gapsBetween(one, other)),
    noise: largestOf(frame, noisesOf(posed)) + largestOf(frame, noisesOf(onCut)),
  };
}

export function errorPartsOf(frame: Frame, iterates: Curves[], limit: Curves, solved: CutSolution): ErrorParts {
  const { onCut } = solved;
  const N = last(iterates).values[0].length;
  const fromLimit = (curves: Curves): number => largestOf(frame, gapsBetween(curves, limit));
  return {
    iteration: (k) => fromLimit(iterates[k]),
    mesh: { size: fromLimit(solutionOnMesh(onCut, N)), noise: largestOf(frame, noisesOf(onCut)) },
    cut: cutErrorOf(frame, solved, N),
  };
}
