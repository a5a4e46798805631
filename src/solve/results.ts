import type { RootRun } from '../analysis/roots';
import type { Diagnosis } from '../findings/diagnosis';
import type { IterationRecord, Results, RootIterationRecord, RootResults, SolutionRecord } from '../library/results';
import { catalog, type Making } from '../methods/catalog';
import { MOST_POINTS_WITH_SLOPES, type Shot } from '../methods/iterates';
import type { Segmented } from '../methods/multipleShooting';
import { slopeAt, valueAt } from '../numerics/piecewise';
import type { Reference, Solution } from '../reference/types';
import { formatOf, stamped } from '../scene/format';
import { completed } from '../scene/keys';
import { randomOnes } from '../scene/parameters';
import type { Reading } from '../scene/read';
import { gapFields } from './gapFields';
import { finiteList, plain, stepFields } from './plain';
import type { Result } from './result';
import { slopesOf } from './slopes';

/** The results, with iterations that are made one at a time: together they can pass 100 MB. */
export interface Report {
  head:
    | Omit<Results, 'iterations'>
    | Omit<RootResults, 'iterations'>
    | (ReturnType<typeof headingOf> & { withheld: true; x?: number[] });
  iterations: Iterable<IterationRecord | RootIterationRecord>;
}

/** What a record has of a method's own. A history holds only the iterates that its method makes. */
const ownFields: { [M in Making]: (iterate: never) => Partial<IterationRecord> } = {
  shots: ({ slope, miss }: Shot) => ({ slope: plain(slope), miss: plain(miss) }),
  curves: stepFields,
  segments: ({ segments }: Segmented) => gapFields(segments, 2),
};

/** The second of a first-order pair is an unknown too, and is the slope. */
function secondOfPair<Values>({ equation }: Reading, slopes: Values): Record<string, Values> {
  const name = equation?.letters.slope;
  return name ? { [name]: slopes } : {};
}

function* iterationRecords({ reading, job, history }: Result): Generator<IterationRecord> {
  const { names } = reading;
  const N = history.x.length;
  for (const [k, iterate] of history.iterates.entries()) {
    const u = Array.from(iterate.u, plain);
    const kept = N <= MOST_POINTS_WITH_SLOPES && slopesOf(iterate, job);
    const slopes = kept && Array.from(kept, plain);
    yield {
      k,
      ...ownFields[catalog[job.settings.method].makes](iterate as never),
      ...(iterate.damping && { share: iterate.damping.share }),
      u,
      ...(slopes && { values: { [names.u]: [...u], [`${names.u}'`]: slopes, ...secondOfPair(reading, slopes) } }),
      ...('projection' in iterate && { projection: Array.from(iterate.projection, plain) }),
    };
  }
}

function solutionRecord(solution: Solution, reading: Reading): SolutionRecord {
  const { x, u, slope, curve, errorEstimate, milliseconds } = solution;
  const at = finiteList(reading.at.map((point) => valueAt(curve, point)));
  const slopesAt = finiteList(reading.at.map((point) => slopeAt(curve, point)));
  return {
    x: finiteList(x),
    u: finiteList(u),
    slope: slope + 0,
    at,
    valuesAt: { [reading.equation?.letters.unknown ?? reading.names.u]: at, ...secondOfPair(reading, slopesAt) },
    errorEstimate,
    milliseconds,
  };
}

export function headingOf({
  scene,
  parameters,
  doubts,
}: Reading): Pick<Results, 'format' | 'scene' | 'otherReadings' | 'drawn'> {
  const names = parameters.map(({ name }) => name);
  const otherReadings = doubts.length > 0 ? doubts.map(({ key, text }) => ({ key, text })) : undefined;
  const random = randomOnes(parameters).map(({ name, value }) => [name, value]);
  const drawn = random.length > 0 ? Object.fromEntries(random) : undefined;
  return { format: formatOf(scene), scene: stamped(completed(scene, names)), otherReadings, drawn };
}

export function reportOf(result: Result, reference: Reference, { verdict }: Diagnosis): Report {
  const { reading, history } = result;
  return {
    head: {
      ...headingOf(reading),
      x: finiteList(history.x),
      outcome: history.ending.outcome,
      verdict: verdict?.kind,
      milliseconds: history.milliseconds,
      reference: {
        outcome: reference.outcome,
        search: reference.search,
        solutions: reference.solutions.map((solution) => solutionRecord(solution, reading)),
      },
    },
    iterations: iterationRecords(result),
  };
}

export function rootReportOf(reading: Reading, { iterates, ending, verdict, milliseconds, root }: RootRun): Report {
  return {
    head: {
      ...headingOf(reading),
      outcome: ending.outcome,
      verdict,
      milliseconds,
      root: root ? { x: root.x + 0, within: root.width } : null,
    },
    iterations: iterates.map((iterate, k) => ({
      k,
      x: plain(iterate.slope),
      F: plain(iterate.miss),
      m: plain(iterate.kind === 'aimed' ? iterate.l : NaN),
    })),
  };
}

/** Of a scene that keeps its answer back: the iterates on show, and nothing of how the run would end. */
export const withheldReportOf = (reading: Reading, result?: Result): Report => ({
  head: { ...headingOf(reading), withheld: true, x: result && finiteList(result.history.x) },
  iterations: result ? iterationRecords(result) : [],
});

/** The JSON text in pieces. `gap` stands between iterations: a new line in a file, nothing on a line of output. */
export function* reportText({ head, iterations }: Report, gap: string): Generator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"iterations":[`;
  for (const iteration of iterations) yield `${iteration.k > 0 ? ',' : ''}${gap}${JSON.stringify(iteration)}`;
  yield `${gap}]}\n`;
}
