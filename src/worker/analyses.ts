import { serve } from './serve';

/** Yields its result as it grows, or nothing where it only offers to be interrupted. */
type Analysis = (input: never) => Iterable<unknown>;

export type Yielded<One extends Analysis> =
  ReturnType<One> extends Iterable<infer Output> ? NonNullable<Output> : never;

export interface AnalysisRequest {
  name: string;
  input: unknown;
}

/** Makes this worker serve a table of analyses, by name. */
export function serveAnalyses(analyses: Record<string, Analysis>): void {
  serve<AnalysisRequest, unknown>(function* ({ name, input }, report) {
    for (const output of analyses[name](input as never)) {
      if (output) report(output);
      yield;
    }
  });
}
