import type { Column } from '../../../export/table';
import type { ErrorParts } from '../../../findings/general/cutProblem';
import { adapts } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import { namedErrors } from '../modes/columns';

/** The three parts of the error where an end is infinite. Their cells are empty while they are not `known`. */
export function partColumns(result: SystemResult, known?: ErrorParts): Column[] {
  const parts: Column[] = [
    { title: 'iteration error', hint: 'The distance from the run’s own limit', value: (k) => known?.iteration(k) },
    {
      title: adapts(result.job.settings) ? 'limit error' : 'mesh error',
      hint: 'The distance of that limit from the exact solution of the cut problem',
      value: () => known?.mesh.size,
      noise: known?.mesh.noise,
    },
    {
      title: 'cut error',
      hint: 'The distance of the cut problem’s exact solution from the solution as posed',
      value: () => known?.cut?.size,
      noise: known?.cut?.noise,
    },
  ];
  return namedErrors(
    result,
    parts.map((column) => ({ ...column, isError: true })),
  );
}
