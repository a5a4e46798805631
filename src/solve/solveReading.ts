import type { Reading } from '../scene/read';
import { diagnoseJob } from './diagnosing';
import { solveSystem } from './general/solving';
import { reportOf, rootReportOf, type Report } from './results';
import { runJob, runRootJob } from './running';
import { serveSearch, type SearchReport } from './searching';

/** In one go, the steps that the page spreads over its workers. Nothing if the reading has no job. */
export function solveReading(reading: Reading): Report | undefined {
  const { job, roots, general } = reading;
  if (roots) return roots.job && rootReportOf(reading, runRootJob(roots.job));
  if (general?.job) return solveSystem(reading, general, general.job);
  if (!job) return undefined;
  const result = { reading, job, ...runJob(job) };
  const reports: SearchReport[] = [];
  Array.from(serveSearch({ problem: job.problem, guess: job.guess }, (report) => reports.push(report)));
  const reference = reports[reports.length - 1];
  const diagnosis = Array.from(diagnoseJob(job, reference, result.history)).at(-1) ?? {};
  return reportOf(result, reference, diagnosis);
}
