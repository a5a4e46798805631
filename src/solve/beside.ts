import { uses } from '../methods/catalog';
import { freeValueAlong } from '../methods/iterates';
import type { RunOptions } from '../methods/run';
import type { History } from '../methods/types';
import { courseFor } from '../numerics/course';
import type { Job } from '../scene/job';
import type { Pairing } from '../scene/pairing';
import type { Beside } from './result';
import { runJob, type Ran } from './running';

/** The start of the other family that is most like that of a run: its trajectory as a guess, or its guess's slope. */
function startLike(job: Job, { x, iterates: [first] }: History, { method, given }: Pairing): Partial<Job> | undefined {
  const start = uses(method, 'guess') ? 'guess' : 'slope';
  if (uses(job.settings.method, start) || given[start] || !first?.u.every(Number.isFinite)) return undefined;
  if (start === 'guess') return { guess: { through: Array.from(first.u) } };
  const slope = freeValueAlong(courseFor(job), first, (job.problem.b - job.problem.a) / (x.length - 1));
  return { settings: { ...job.settings, slope, slope2: given.slope2 ? job.settings.slope2 : slope + 1 } };
}

/** The run that stands beside that of `job`. */
export function runBeside(job: Job, { history, finding }: Ran, pairing: Pairing, options?: RunOptions): Beside {
  const { method, linearization } = pairing;
  // A system that is solved once shows no guess, so there is none to start from.
  const borrowed = finding.direct ? undefined : startLike(job, history, pairing);
  const started = { ...job, ...borrowed };
  const other = { ...started, settings: { ...started.settings, method, linearization } };
  return { job: other, ...runJob(other, options), borrowsStart: borrowed !== undefined };
}
