import type { Column } from '../../../export/table';
import { blamedIn, isDamped } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import type { Result } from '../../../solve/result';
import { sliceOf } from '../../../solve/slice';
import type { Errors } from '../../../store/findings';
import { shareColumn } from '../../presenters/dampingWords';
import { presenterOf } from '../../presenters/table';
import { helperText } from '../../presenters/tex';

export function errorColumns(
  { error, iterationError, meshError, noise }: Omit<Errors, 'nearest' | 'exact'>,
  { job }: Result | SystemResult,
  split: boolean,
): Column[] {
  const ofLimit = blamedIn(job.settings) === 'mesh' ? 'mesh error' : 'limit error';
  const total = { title: 'error', hint: 'The largest distance from the solution', value: error, noise };
  const parts = [
    { title: 'iteration error', hint: 'The largest distance from the run’s own limit', value: iterationError },
    { title: ofLimit, hint: 'The largest distance of that limit from the solution', value: () => meshError, noise },
  ];
  return [total, ...(meshError === undefined || !split ? [] : parts)].map((column) => ({ ...column, isError: true }));
}

/** The table of iterations after its column k, for the page, CSV and LaTeX alike. */
export function columnsOf(result: Result, errors: Errors | undefined, split = true): Column[] {
  const { iterates } = result.history;
  const own = presenterOf(result.job.settings.method).columns(sliceOf(result));
  return [
    ...own.map((column) => ({ ...column, value: (k: number) => column.value(iterates[k]) })),
    ...(isDamped(result.job.settings) ? [shareColumn(iterates, helperText(result, 't'))] : []),
    ...(errors ? errorColumns(errors, result, split) : []),
  ];
}
