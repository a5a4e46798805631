import { systemLinearization, type SystemLinearizationRequest } from '../../analysis/general/linearization';
import { systemMissCurve } from '../../analysis/general/missCurve';
import { missMap } from '../../analysis/general/missMap';
import { systemSensitivity, type SystemSensitivityRequest } from '../../analysis/general/sensitivity';
import type { Range } from '../../analysis/graph';
import type { SearchFinding } from '../../findings/search';
import type { SystemJob } from '../../scene/general/job';
import { systemTaskOf } from '../../solve/general/instantiate';

type Of<Request> = Request & { job: SystemJob };

/** Of the views that follow one step. */
export const stepAnalyses = {
  miss: ({ job, range, expected, search }: Of<{ range: Range; expected: number[]; search: SearchFinding }>) =>
    systemMissCurve(systemTaskOf(job), range, expected, search),
  missMap: ({ job, ranges }: Of<{ ranges: Range[] }>) => missMap(systemTaskOf(job), ranges),
  linearization: ({ job, ...request }: Of<SystemLinearizationRequest>) => [
    systemLinearization(systemTaskOf(job), request),
  ],
  sensitivity: ({ job, ...request }: Of<SystemSensitivityRequest>) => systemSensitivity(systemTaskOf(job), request),
};
