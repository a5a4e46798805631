import type { AnalysisRequest } from '../analyses';
import { Lane } from '../lane';

const analysisLane = (): Lane<AnalysisRequest, unknown> =>
  new Lane(() => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' }));

/** One view is open at a time, so the views share a lane. What is computed beside a view has its own. */
export const systemLanes = {
  view: analysisLane(),
  step: analysisLane(),
  halvings: analysisLane(),
  cut: analysisLane(),
  diagnosis: analysisLane(),
  remedies: analysisLane(),
  start: analysisLane(),
  answer: analysisLane(),
  figure: analysisLane(),
  marking: analysisLane(),
  dialog: analysisLane(),
  file: analysisLane(),
};
