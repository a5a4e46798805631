import type { RunFinding } from '../findings/run';
import type { History } from '../methods/types';
import type { Job } from '../scene/job';
import type { Reading } from '../scene/read';

/** A history with the scene that it was computed from. The page draws the two together, never apart. */
export interface Result {
  reading: Reading;
  job: Job;
  history: History;
  finding: RunFinding;
  /** The run that `versus` asks for. The two come together, so they are always of one scene. */
  beside?: Beside;
}

export interface Beside extends Pick<Result, 'job' | 'history' | 'finding'> {
  /** Whether it takes its start from iterate 0 of the scene's own run. */
  borrowsStart: boolean;
}
