import { interpolate, uniformMesh } from '../numerics/mesh';
import type { Grid } from '../reference/grid';
import { search } from '../reference/search';
import type { Reference } from '../reference/types';
import type { CurveSource, ProblemSource } from '../scene/job';
import { curveOf, problemOf } from './instantiate';
import { reporting, type SearchProgress } from './reporting';

/** Nothing here comes from the teaching method, its mesh or its settings. */
export interface SearchRequest {
  problem: ProblemSource;
  guess?: CurveSource;
  /** Only a quick search uses these. */
  previous?: Grid[];
  quick?: boolean;
}

export interface SearchReport extends Reference {
  done: boolean;
}

export type { SearchProgress };

const GUESS_POINTS = 4001;

export function serveSearch(
  { problem, guess, previous, quick }: SearchRequest,
  report: (value: SearchReport) => void,
  reportProgress?: (value: SearchProgress) => void,
): Generator<void> {
  const mesh = guess && uniformMesh(problem.a, problem.b, GUESS_POINTS);
  const values = mesh && curveOf(guess, problem).u(mesh);
  const hints = { previous, quick, guess: values && ((x: number) => interpolate(mesh.x, values, x)) };
  return reporting((onProgress) => search(problemOf(problem), hints, onProgress), quick, report, reportProgress);
}
