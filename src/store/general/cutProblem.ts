import { errorPartsOf, type CutSolution, type ErrorParts } from '../../findings/general/cutProblem';
import type { SystemSolution } from '../../reference/general/types';
import { fingerprint } from '../../scene/job';
import type { SystemResult } from '../../solve/general/result';
import type { SystemInputOf } from '../../worker/general/analysis.worker';
import { useApp } from '../state';
import { analysedSystem } from './files';
import { systemErrorsFor } from './findings';
import { useSystemAnalysis } from './useSystemAnalysis';

export { cutErrorOf } from '../../findings/general/cutProblem';

type Solutions = SystemSolution[] | undefined;

/** Nothing unless an end is infinite, and there is a solution as posed. */
function inputOf(result: SystemResult, solutions: Solutions): SystemInputOf<'cutProblem'> | undefined {
  const { system } = result.job;
  const posed = system.infinite && (systemErrorsFor(result, solutions)?.nearest ?? solutions?.at(0));
  return posed && { system, posed, limit: result.finding.limit };
}

interface CutProblem {
  /** The exact solution of the cut problem that the run is after. */
  solved?: CutSolution;
  /** Whether it is still being looked for. */
  working: boolean;
}

/** Never that of another scene. It waits until a drag is over. */
export function useCutProblem(result: SystemResult, solutions: Solutions): CutProblem {
  const dragging = useApp((state) => state.dragging !== undefined);
  const input = inputOf(result, solutions);
  const starts = [input?.posed, input?.limit].map((one) => one && [one.values.map(([first]) => first), one.constants]);
  const id = input ? fingerprint([input.system, starts]) : '';
  const { output, fresh, done } = useSystemAnalysis('cutProblem', id, dragging ? undefined : input, undefined, 'cut');
  return { solved: input && fresh ? output?.solved : undefined, working: input !== undefined && !done };
}

/** The same for a file. */
export async function solvedCutProblem(result: SystemResult, solutions: Solutions): Promise<CutSolution | undefined> {
  const input = inputOf(result, solutions);
  return input && (await analysedSystem('cutProblem', input)).solved;
}

/** Nothing unless the run has a limit. */
export const errorPartsFor = ({ job, history, finding }: SystemResult, solved?: CutSolution): ErrorParts | undefined =>
  finding.limit && solved && errorPartsOf(job.system, history.iterates, finding.limit, solved);
