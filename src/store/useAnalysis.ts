import { useEffect, useState } from 'react';
import type { AnalysisRequest } from '../worker/analyses';
import type { AnalysisName, InputOf, OutputOf } from '../worker/analysis.worker';
import { lanes } from '../worker/lanes';

export interface Analysis<Output, Context> {
  output?: Output;
  /** The context as it was when this output was asked for. Draw the two together. */
  context: Context;
  /** Whether the output is for the id as it is now. */
  fresh: boolean;
  done: boolean;
  failure?: string;
}

/** One view is open at a time, so the views share a worker. What is computed beside a view has its own. */
const ownLanes: Partial<Record<AnalysisName, typeof lanes.view>> = {
  remedies: lanes.remedies,
  facts: lanes.facts,
  thumbnails: lanes.dialog,
  keyEntry: lanes.dialog,
  halvings: lanes.halvings,
  marked: lanes.marking,
  markedForm: lanes.marking,
};

/** Runs an analysis in a lane while the component is shown. `id` must change whenever the input does. */
export function useLane<Output, Context>(
  lane: typeof lanes.view,
  { name, input }: AnalysisRequest,
  id: string,
  context: Context,
): Analysis<Output, Context> {
  const [state, setState] = useState<Omit<Analysis<Output, Context>, 'fresh'> & { id?: string }>({
    context,
    done: false,
  });
  const wanted = input !== undefined;
  useEffect(() => {
    if (!wanted) return;
    let output: Output | undefined;
    lane.request(
      { name, input },
      {
        report: (value) => setState({ id, context, output: (output = value as Output), done: false }),
        done: () => setState({ id, context, output, done: true }),
        failed: (failure) => setState({ id, context, failure, done: true }),
      },
    );
    return () => lane.cancel();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the id stands for the input and the context
  }, [name, id, wanted]);
  const fresh = state.id === id;
  return { ...state, fresh, done: fresh && state.done };
}

export const useAnalysis = <Name extends AnalysisName, Context>(
  name: Name,
  id: string,
  input: InputOf<Name> | undefined,
  context: Context,
): Analysis<OutputOf<Name>, Context> => useLane(ownLanes[name] ?? lanes.view, { name, input }, id, context);
