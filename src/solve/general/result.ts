import type { SystemRunFinding } from '../../findings/general/run';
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
  finding: SystemRunFinding;
  /** The run that `versus` asks for. */
  beside?: SystemBeside;
}

export interface SystemBeside extends Omit<SystemResult, 'reading' | 'general' | 'beside'> {
  /** Whether it takes its start from iterate 0 of the scene's own run. */
  borrowsStart: boolean;
}
