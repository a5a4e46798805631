import { useEffect, useState } from 'react';
import type { AnalysisName, AnalysisRequest, InputOf, OutputOf } from '../worker/analysis.worker';
import { Lane } from '../worker/lane';
import { reportDeath } from './running';

const newLane = (): Lane<AnalysisRequest, unknown> =>
  new Lane(() => new Worker(new URL('../worker/analysis.worker.ts', import.meta.url), { type: 'module' }), reportDeath);

/** One view is open at a time, so the views share a worker. Neither worker starts before it is needed. */
const lanes = { remedies: newLane(), views: newLane() };

export interface Analysis<Output> {
  output?: Output;
  done: boolean;
  failure?: string;
}

/**
 * Runs an analysis in a worker while the component is shown. `id` must change whenever the input does; an output is
 * handed out only under the id that it was computed for.
 */
export function useAnalysis<Name extends AnalysisName>(
  name: Name,
  id: string,
  input: InputOf<Name> | undefined,
): Analysis<OutputOf<Name>> {
  const [state, setState] = useState<Analysis<OutputOf<Name>> & { id?: string }>({ done: false });
  const wanted = input !== undefined;
  useEffect(() => {
    if (!wanted) return;
    const lane = name === 'remedies' ? lanes.remedies : lanes.views;
    let output: OutputOf<Name> | undefined;
    lane.request(
      { name, input },
      {
        report: (value) => setState({ id, output: (output = value as OutputOf<Name>), done: false }),
        done: () => setState({ id, output, done: true }),
        failed: (failure) => setState({ id, failure, done: true }),
      },
    );
    return () => lane.cancel();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the id stands for the input
  }, [name, id, wanted]);
  return state.id === id ? state : { done: false };
}
