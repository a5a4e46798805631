import type { AnalysisRequest } from './analyses';
import type { SystemRunReport, SystemRunRequest } from './general/run.worker';
import type { SystemSearchReport, SystemSearchRequest } from '../solve/general/searching';
import { Lane } from './lane';
import type { SearchProgress, SearchReport, SearchRequest } from '../solve/searching';
import type { RowReport, RowRequest } from '../solve/rows';
import type { RunReport, RunRequest } from './run.worker';

const analysisLane = (): Lane<AnalysisRequest, unknown> =>
  new Lane(() => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' }));

/** Work in one lane never waits for work in another. A lane starts its worker when it is first needed. */
export const lanes = {
  run: new Lane<RunRequest, RunReport>(
    () => new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' }),
  ),
  search: new Lane<SearchRequest, SearchReport | SearchProgress>(
    () => new Worker(new URL('./reference.worker.ts', import.meta.url), { type: 'module' }),
  ),
  systemRun: new Lane<SystemRunRequest, SystemRunReport>(
    () => new Worker(new URL('./general/run.worker.ts', import.meta.url), { type: 'module' }),
  ),
  systemSearch: new Lane<SystemSearchRequest, SystemSearchReport | SearchProgress>(
    () => new Worker(new URL('./general/reference.worker.ts', import.meta.url), { type: 'module' }),
  ),
  row: new Lane<RowRequest, RowReport>(
    () => new Worker(new URL('./row.worker.ts', import.meta.url), { type: 'module' }),
  ),
  view: analysisLane(),
  halvings: analysisLane(),
  diagnosis: analysisLane(),
  remedies: analysisLane(),
  answer: analysisLane(),
  facts: analysisLane(),
  marking: analysisLane(),
  dialog: analysisLane(),
  file: analysisLane(),
};
