import type { Column } from '../../../export/table';
import type { SystemSegmented } from '../../../methods/general/segments';
import { uniformMesh } from '../../../numerics/mesh';
import type { SystemResult } from '../../../solve/general/result';
import { standingOf, type Account } from '../../segments/account';
import { gapColumns } from '../../segments/words';
import { missesOf } from './labels';
import { signTex } from './signs';
import type { SystemStep } from './types';

export function accountOf(step: SystemStep<SystemSegmented>): Account {
  const { result, iterate } = step;
  const { general, job } = result;
  return {
    ...standingOf(step),
    entries: general.equations.entries,
    curves: iterate.values.length,
    variable: general.equations.variable,
    x: uniformMesh(...iterate.interval, job.settings.N).x,
    missTex: missesOf(result).map(({ missTex }) => missTex),
    sign: (letter) => signTex(result, letter),
  };
}

export const gapColumnsOf = ({ history: { iterates } }: SystemResult): Column[] =>
  gapColumns.map((column) => ({ ...column, value: (k) => column.value(iterates[k] as SystemSegmented) }));
