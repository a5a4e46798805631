import type { SystemReference, SystemSolution } from '../../reference/general/types';
import type { SystemJob } from '../../scene/general/job';
import { diagnoseSystemJob, modeStartFor, remedySystemJob } from '../../solve/general/diagnosing';

export const findingAnalyses = {
  diagnosis: ({ job, reference }: { job: SystemJob; reference: SystemReference }) => diagnoseSystemJob(job, reference),
  remedies: ({ job, solutions }: { job: SystemJob; solutions: SystemSolution[] }) => remedySystemJob(job, solutions),
  modeStart: ({ job, modes, index }: { job: SystemJob; modes: SystemSolution[]; index: number }) =>
    modeStartFor(job, modes, index),
};
