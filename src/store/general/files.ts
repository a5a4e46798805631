import type { SystemAnalysisName, SystemInputOf, SystemOutputOf } from '../../worker/general/analysis.worker';
import { systemLanes } from '../../worker/general/lanes';

/** The last output of an analysis of a general problem, for a file. */
export const analysedSystem = <Name extends SystemAnalysisName>(
  name: Name,
  input: SystemInputOf<Name>,
): Promise<SystemOutputOf<Name>> =>
  new Promise((resolve, reject) => {
    let output: unknown;
    systemLanes.file.request(
      { name, input },
      { report: (value) => (output = value), done: () => resolve(output as SystemOutputOf<Name>), failed: reject },
    );
  });
