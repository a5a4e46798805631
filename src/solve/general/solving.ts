import { asTaught } from '../../findings/general/taught';
import type { SystemJob } from '../../scene/general/job';
import type { GeneralReading } from '../../scene/general/types';
import type { Reading } from '../../scene/read';
import type { Report } from '../results';
import { diagnoseSystemJob } from './diagnosing';
import type { SystemResult } from './result';
import { systemReportOf } from './results';
import { runSystemJob } from './running';
import { serveSystemSearch, type SystemSearchReport } from './searching';

/** In one go, the steps that the page spreads over its workers. A reading with a job was read in full. */
export function solveSystem(reading: Reading, general: GeneralReading, job: SystemJob): Report {
  const result = { reading, general: general as SystemResult['general'], job, ...runSystemJob(job) };
  const reports: SystemSearchReport[] = [];
  Array.from(serveSystemSearch({ system: job.system, guess: job.guess }, (report) => reports.push(report)));
  const reference = asTaught(reports[reports.length - 1], job.system);
  const diagnosis = Array.from(diagnoseSystemJob(job, reference, result.history)).at(-1) ?? {};
  return systemReportOf(result, reference, diagnosis);
}
