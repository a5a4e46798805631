import type { SystemHistory } from '../../methods/general/types';
import type { SystemJob } from '../../scene/general/job';
import type { GeneralReading } from '../../scene/general/types';
import type { Reading } from '../../scene/read';

/** A history with the scene that it was computed from. The page draws the two together, never apart. */
export interface SystemResult {
  reading: Reading;
  /** The reading's own, all of which was read. */
  general: Required<GeneralReading>;
  job: SystemJob;
  history: SystemHistory;
}
