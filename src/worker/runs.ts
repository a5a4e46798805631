const PROGRESS_MS = 50;

/** The arrays of a report, which it may hand over uncopied. */
export function buffersIn(value: unknown): ArrayBuffer[] {
  if (value instanceof Float64Array) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Tells now and then which iterate a run has reached. */
export function reporting(report: (progress: { k: number }) => void): (k: number) => void {
  let reported = performance.now();
  return (k) => {
    if (performance.now() - reported < PROGRESS_MS) return;
    reported = performance.now();
    report({ k });
  };
}
