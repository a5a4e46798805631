import type { Settings } from '../methods/types';
import type { SystemJob } from './general/job';
import type { Job } from './job';
import type { Reading } from './read';

/** Whether the answer is kept back: for good by a lock, or by a question until it is `disclosed`. */
export const isWithheld = ({ locked, ask }: Reading, disclosed: boolean): boolean =>
  locked.includes('solution') || (ask !== undefined && !disclosed);

/** The last iterate that such a scene shows. */
export const lastGiven = ({ k = 0 }: Reading, { max }: Pick<Settings, 'max'>): number => Math.min(k, max);

/** The reading with a run that stops at that iterate. What is never computed cannot leak. */
export function withheld(reading: Reading): Reading {
  const { job, general, roots, hidden } = reading;
  const stopped = <J extends { settings: Pick<Settings, 'max'> }>(whole: J): J => ({
    ...whole,
    settings: { ...whole.settings, max: lastGiven(reading, whole.settings) },
  });
  return {
    ...reading,
    withheld: { job, systemJob: general?.job },
    general: general && { ...general, job: general.job && stopped(general.job) },
    job: job && stopped(job),
    roots: roots && { ...roots, job: roots.job && stopped(roots.job) },
    versus: undefined,
    hidden: hidden.includes('solution') ? hidden : [...hidden, 'solution'],
  };
}

/** The job that runs to the end, whether or not the answer is kept back. */
export const wholeJobOf = ({ withheld, job }: Reading): Job | undefined => withheld?.job ?? job;

export const wholeSystemJobOf = ({ withheld, general }: Reading): SystemJob | undefined =>
  withheld?.systemJob ?? general?.job;
