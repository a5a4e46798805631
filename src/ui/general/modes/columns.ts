import type { Column } from '../../../export/table';
import { last } from '../../../numerics/vectors';
import type { SystemResult } from '../../../solve/general/result';

/** The errors of an eigenproblem's run are those of its eigenvalue, and their columns say so. */
export function namedErrors({ job, general }: SystemResult, columns: Column[]): Column[] {
  if (!job.system.modes) return columns;
  const { name, text, tex } = last(general.equations.entries);
  return columns.map(({ title, hint, ...column }) => ({
    ...column,
    title: `${title} in ${name}`,
    words: `${title} in`,
    symbol: text,
    tex: `\\mathrm{${title.replace(' ', '\\ ')}\\ in}\\ ${tex}`,
    hint: hint && `${hint.replace('largest ', '')}, in the eigenvalue`,
  }));
}
