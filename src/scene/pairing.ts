import { uses, type Variant } from '../methods/catalog';
import type { SystemJob } from './general/job';
import { fingerprint, type Job } from './job';
import type { Reading } from './read';

/** What the run beside a scene's own takes, besides the scene's job. */
export interface Pairing extends Variant {
  /** Which starts the scene gives. One that it leaves open is taken from its own run. */
  given: Record<'slope' | 'slope2' | 'guess', boolean>;
}

/** The job of a scalar problem, or of a general one. */
export const jobOf = ({ job, general }: Reading): Job | SystemJob | undefined => job ?? general?.job;

export const isSameVariant = (one: Variant, other: Variant): boolean =>
  one.method === other.method && (one.linearization === other.linearization || !uses(one.method, 'linearization'));

/** Nothing unless `versus` asks for a run that differs from the scene's own. */
export function pairingOf(reading: Reading): Pairing | undefined {
  const { versus, scene } = reading;
  const job = jobOf(reading);
  if (!job || !versus) return undefined;
  const { method, linearization } = { ...job.settings, ...versus };
  if (isSameVariant({ method, linearization }, job.settings)) return undefined;
  const has = (key: string): boolean => Boolean(scene[key]?.trim());
  const slope = has('slope') || (!reading.job && has('start'));
  return { method, linearization, given: { slope, slope2: has('slope2'), guess: Boolean(job.guess) } };
}

/** Equal for readings that ask for the same runs. */
export function runsId(reading: Reading): string {
  const { job, general, problemId, withheld } = reading;
  const own = job ? { ...job, problem: undefined } : general?.job;
  return fingerprint([own, pairingOf(reading), withheld !== undefined]) + problemId;
}
