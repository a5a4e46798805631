import { checkAnswer } from '../analysis/answer';
import type { Ends } from '../numerics/problem';
import { remedies, type Allowance, type Remedy } from '../analysis/remedies';
import type { Solution } from '../reference/types';
import type { CurveSource, Job } from '../scene/job';
import { curveOf, taskOf } from './instantiate';
import { serve } from './serve';

/** Each yields its result as it grows, or nothing where it only offers to be interrupted. */
const analyses = {
  answer: ({ answer, ends, solutions }: { answer: CurveSource; ends: Ends; solutions: Solution[] }) => [
    checkAnswer(curveOf(answer, ends), ends, solutions),
  ],
  *remedies({
    job,
    solutions,
    allowance,
  }: {
    job: Job;
    solutions: Solution[];
    allowance: Allowance;
  }): Generator<Remedy[] | undefined> {
    const found: Remedy[] = [];
    for (const remedy of remedies(taskOf(job), solutions, allowance)) {
      if (remedy) found.push(remedy);
      yield remedy && found;
    }
    yield found;
  },
};

export type AnalysisName = keyof typeof analyses;
export type InputOf<Name extends AnalysisName> = Parameters<(typeof analyses)[Name]>[0];
export type OutputOf<Name extends AnalysisName> =
  ReturnType<(typeof analyses)[Name]> extends Iterable<infer Output> ? NonNullable<Output> : never;

export interface AnalysisRequest {
  name: AnalysisName;
  input: unknown;
}

serve<AnalysisRequest, unknown>(function* ({ name, input }, report) {
  for (const output of analyses[name](input as never)) {
    if (output) report(output);
    yield;
  }
});
