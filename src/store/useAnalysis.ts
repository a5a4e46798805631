import { useEffect, useState } from 'react';
import type { AnalysisName, InputOf, OutputOf } from '../worker/analysis.worker';
import { lanes } from '../worker/lanes';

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
    const lane = name === 'remedies' ? lanes.remedies : lanes.view;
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
