import type { AnalysisName, InputOf, OutputOf } from '../worker/analysis.worker';
import { lanes } from '../worker/lanes';

/** An analysis for a file. It has a lane of its own, so that an edit on the page does not cancel it. */
export const analysed = <Name extends AnalysisName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> =>
  new Promise((resolve, reject) =>
    lanes.file.request({ name, input }, { report: (output) => resolve(output as OutputOf<Name>), failed: reject }),
  );
