import { iterateToEnd } from '../loop';
import { SystemBreakdown } from './breakdown';
import { postmortem } from './postmortem';
import { systemMethods } from './table';
import type { SystemEnding, SystemHistory, SystemIterate, SystemTask } from './types';

export interface SystemRunOptions {
  onIterate?: (k: number) => void;
}

/** Runs any method on a general problem to its end, keeping every iterate. */
export function runSystem(task: SystemTask, { onIterate }: SystemRunOptions = {}): SystemHistory {
  const start = performance.now();
  const { settings } = task;
  const { iterates, gauge } = systemMethods[settings.method];
  const run = iterateToEnd<SystemIterate, SystemEnding>(iterates(task), gauge, settings, SystemBreakdown, onIterate);
  return { ...run, ending: postmortem(task, run), milliseconds: performance.now() - start };
}
