import type { MeshOrder, MeshSeries } from '../../../analysis/meshStudy';
import { catalog } from '../../../methods/catalog';
import type { Settings } from '../../../methods/types';
import type { Result } from '../../../solve/result';
import { magnitude, short } from '../../common/format';
import { makingOf } from '../../outcome/makings';

export function orderWords({ finding }: MeshSeries, subject: string, { job, reading }: Result): string {
  const differencing = catalog[job.settings.method].limit.scheme === 'difference';
  const idle = finding.kind === 'order' && differencing && !job.problem.mentions.v;
  const remark = idle ? ` f has no ${reading.names.u}′, so the choice of difference has no effect.` : '';
  return findingWords(finding, subject, job.settings) + remark;
}

/** `subject` names the scheme. */
export function findingWords(finding: MeshOrder, subject: string, { method, rtol }: Settings): string {
  if (finding.kind === 'cannot-tell')
    return `With ${subject}, too few meshes give a limit, with an error clear of round-off, to show an order.`;
  if (finding.kind === 'adaptive') {
    return `${subject} chooses its own steps, to a tolerance of ${short(rtol)}, so it has no order in h. ${makingOf({ method }).meshRole}`;
  }
  if (finding.kind === 'no-limit')
    return `With ${subject}, the method does not settle near the solution even on ${finding.to} points, so there is no order to see.`;
  if (finding.kind === 'unsteady') {
    const ratios = finding.ratios.map((ratio) => short(ratio, 2)).join(' and then by ');
    return `With ${subject}, no order has settled: from ${finding.from} to ${finding.to} points, halving h divides the error by ${ratios}.${finding.drowned ? ' On the finest mesh, round-off hides it.' : ''}`;
  }
  if (finding.kind === 'exact')
    return `With ${subject}, no mesh shows an error above round-off (${magnitude(finding.within)}), so there is no order to see.`;
  const { order, from, to, usual } = finding;
  return [
    `With ${subject} the observed order is ${order.toFixed(2)}: from ${from} to ${to} points, halving h divides the error by about ${short(2 ** order, 2)}.`,
    usual && `The usual order, ${usual}, needs a smooth problem and a fine enough mesh.`,
  ]
    .filter(Boolean)
    .join(' ');
}
