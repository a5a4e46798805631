/** The share that a search has done of the most work that it may do. */
export interface SearchProgress {
  progress: number;
}

/** Progress is reported in steps of this share, which a bar can just show. */
const PROGRESS_STEP = 0.02;
/** Each report has the page draw all the solutions anew, so their number must grow by this factor for another. */
const REPORT_GROWTH = 1.5;

/** Runs a search of either kind, and reports what is worth drawing. */
export function* reporting<Known extends { solutions: unknown[] }>(
  search: (onProgress: (share: number) => void) => Generator<Known | undefined, Known>,
  quick: boolean | undefined,
  report: (value: Known & { done: boolean }) => void,
  reportProgress?: (value: SearchProgress) => void,
): Generator<void> {
  let due = PROGRESS_STEP;
  const steps = search((progress) => {
    if (quick || progress < due) return;
    due = progress + PROGRESS_STEP;
    reportProgress?.({ progress });
  });
  for (let reported = 0; ;) {
    const { value, done } = steps.next();
    if (done) return report({ ...value, done: !quick });
    // A quick search reports only once, so that the dashed curves move together.
    if (value && !quick && value.solutions.length >= REPORT_GROWTH * reported) {
      reported = value.solutions.length;
      report({ ...value, done: false });
    }
    yield;
  }
}
