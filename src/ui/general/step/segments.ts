import type { SystemSegmented } from '../../../methods/general/segments';
import { uniformMesh } from '../../../numerics/mesh';
import { amplificationAt, type Account } from '../../segments/account';
import { missesOf } from './labels';
import { signTex } from './signs';
import type { SystemStep } from './types';

export function accountOf({ result, k, iterate, next }: SystemStep<SystemSegmented>): Account {
  const { reading, general, job, history, finding } = result;
  return {
    reading,
    settings: job.settings,
    k,
    iterate,
    next: next?.segments,
    accepted: k === history.iterates.length - 1 && history.ending.outcome === 'converged',
    amplification: amplificationAt(finding.amplifications, k),
    entries: general.equations.entries,
    curves: iterate.values.length,
    variable: general.equations.variable,
    x: uniformMesh(...iterate.interval, job.settings.N).x,
    missTex: missesOf(result).map(({ missTex }) => missTex),
    sign: (letter) => signTex(result, letter),
  };
}
