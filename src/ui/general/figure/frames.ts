import { last } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import { runRange } from '../../figure/frame';
import { FRAMED_ITERATES } from '../../figure/slopePlots';
import type { Axis } from '../../plot/marks';
import { extent, padded } from '../../plot/scale';
import { carriedOn, reachOf } from './cut';
import { modeAxis } from './modes';
import { pinsOf } from './pins';
import type { Subject } from './subject';
import { titleOf } from './symbol';

/** How far beyond the solution's interval, in units of its length, an iterate's unknown end is still framed. */
const END_REACH = 1.5;

const hasRested = ({ result }: Subject): boolean => ['converged', 'stalled'].includes(result.history.ending.outcome);

/** One x axis for the whole run. With an unknown end it holds the intervals that stay near the solution's. */
export function variableAxis(subject: Subject, others: SystemSolution[]): Axis {
  const { general, job, history } = subject.result;
  const solved = [subject.framed, ...others].flatMap((one) => (one ? [[one.x[0], last(one.x)]] : []));
  const run = [
    ...(hasRested(subject) ? history.iterates.slice(-1) : []),
    ...history.iterates.slice(0, FRAMED_ITERATES),
  ];
  const intervals = [...solved, ...run.map(({ interval }) => interval)];
  const [a, b] = intervals.at(0) ?? [job.system.a, job.system.b];
  const near = intervals.flat().filter((end) => Math.abs(end - (a + b) / 2) <= (0.5 + END_REACH) * (b - a));
  const beyond = job.system.infinite ? reachOf(job.system) : [];
  return { range: padded(extent([a, b], near, beyond), 0.025), ...titleOf(general.equations.variable) };
}

/** One axis of an entry for the whole run. */
export function entryAxis(subject: Subject, entry: number, others: SystemSolution[]): Axis {
  if (subject.modes) return modeAxis(subject, entry);
  const { result, framed } = subject;
  const { iterates } = result.history;
  const first = iterates.at(0);
  const pinned = pinsOf(result).flatMap((pin) => (pin.entry === entry ? pin.value : []));
  const drawn = (solution: SystemSolution): SystemSolution => carriedOn(solution, result.job.system);
  const range = runRange({
    anchors: [...pinned, first?.values[entry][0] ?? NaN],
    targets: [framed && drawn(framed), hasRested(subject) ? iterates.at(-1) : undefined].flatMap((one) =>
      one ? [one.values[entry]] : [],
    ),
    curves: iterates.slice(0, FRAMED_ITERATES).map(({ values }) => values[entry]),
    companions: first?.kind === 'projected' ? [first.projection.values[entry]] : [],
    others: others.map((other) => drawn(other).values[entry]),
  });
  return { range, ...titleOf(result.general.equations.entries[entry]) };
}
