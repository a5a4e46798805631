/**
 * What a worker does for a request. It reports as it goes, and yields wherever it can be interrupted. The last report
 * is its result.
 */
export type Service<Request, Report> = (request: Request, report: (value: Report) => void) => Iterable<unknown> | void;

export type ToWorker<Request> =
  { type: 'request'; request: Request } | { type: 'abandon' } | { type: 'chores'; wanted: boolean };

export type FromWorker<Report> =
  | { type: 'ready'; lock?: string }
  | { type: 'report'; value: Report }
  | { type: 'done'; complete: boolean }
  | { type: 'failed'; message: string };
