import type { Column } from '../../../export/table';
import type { ErrorParts } from '../../../findings/general/cutProblem';
import { adapts } from '../../../methods/catalog';
import { last } from '../../../numerics/vectors';
import type { SystemResult } from '../../../solve/general/result';

/** The three parts of the error where an end is infinite. Their cells are empty while they are not `known`. */
export function partColumns({ job, general }: SystemResult, known?: ErrorParts): Column[] {
  const parts: Column[] = [
    { title: 'iteration error', hint: 'The distance from the run’s own limit', value: (k) => known?.iteration(k) },
    {
      title: adapts(job.settings) ? 'limit error' : 'mesh error',
      hint: 'The distance of that limit from the exact solution of the cut problem',
      value: () => known?.mesh.size,
      noise: known?.mesh.noise,
    },
    {
      title: 'cut error',
      hint: 'The distance of the cut problem’s exact solution from the solution as posed',
      value: () => known?.cut.size,
      noise: known?.cut.noise,
    },
  ];
  const { name, text, tex } = last(general.equations.entries);
  const ofEigenvalue = ({ title }: Column): Partial<Column> => ({
    title: `${title} in ${name}`,
    words: `${title} in`,
    symbol: text,
    tex: `\\mathrm{${title.replace(' ', '\\ ')}\\ in}\\ ${tex}`,
  });
  return parts.map((column) => ({ ...column, ...(job.system.modes ? ofEigenvalue(column) : {}), isError: true }));
}
