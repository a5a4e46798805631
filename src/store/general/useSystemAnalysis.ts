import type { SystemAnalysisName, SystemInputOf, SystemOutputOf } from '../../worker/general/analysis.worker';
import { systemLanes } from '../../worker/general/lanes';
import { useLane, type Analysis } from '../useAnalysis';

/** Runs an analysis of a general problem in a worker. Two that are on show at once need two lanes. */
export const useSystemAnalysis = <Name extends SystemAnalysisName, Context>(
  name: Name,
  id: string,
  input: SystemInputOf<Name> | undefined,
  context: Context,
  lane: keyof typeof systemLanes = 'view',
): Analysis<SystemOutputOf<Name>, Context> => useLane(systemLanes[lane], { name, input }, id, context);
