import type { SystemDiagnosis } from '../../findings/general/diagnosis';
import type { IterationRecord, Results, SolutionRecord } from '../../library/results';
import { catalog, type Making } from '../../methods/catalog';
import type { IterateOfKind, SystemIterate, SystemShot } from '../../methods/general/types';
import { freeEntries, offsetsOf, totalOrder } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { slopeAt, valueAt } from '../../numerics/piecewise';
import { last } from '../../numerics/vectors';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import { gapFields } from '../gapFields';
import { finiteList, plain, stepFields } from '../plain';
import { headingOf, type Report } from '../results';
import type { SystemResult } from './result';

/** The share of its interval to which the reference solver knows an unknown end. */
const END_SLACK = 1e-9;

/** One thing for each of these entries of z, under the entry's name. */
const named = <T>(
  { general }: SystemResult,
  entries: number[],
  of: (entry: number, i: number) => T,
): Record<string, T> =>
  Object.fromEntries(entries.map((entry, i) => [general.equations.entries[entry].name, of(entry, i)]));

function namedConstants<T>(result: SystemResult, constants: T[]): Record<string, T> | undefined {
  const entries = constants.map((_, i) => totalOrder(result.job.system) + i);
  return entries.length > 0 ? named(result, entries, (_, i) => constants[i]) : undefined;
}

function shotFields(iterate: Extract<SystemIterate, SystemShot>, result: SystemResult): Partial<IterationRecord> {
  const { free, misses } = iterate;
  return {
    ...(free.length === 1 && { slope: plain(free[0]), miss: plain(misses[0]) }),
    free: named(result, freeEntries(result.job.system), (_, i) => plain(free[i])),
    misses: misses.map(plain),
    projection: iterate.kind === 'projected' ? Array.from(iterate.projection.values[0], plain) : undefined,
  };
}

const ownFields: { [M in Making]: (iterate: never, result: SystemResult) => Partial<IterationRecord> } = {
  shots: shotFields,
  curves: stepFields,
  segments: ({ segments, values }: IterateOfKind<'segmented'>) => gapFields(segments, values.length),
};

function* iterationRecords(result: SystemResult): Generator<IterationRecord> {
  for (const [k, iterate] of result.history.iterates.entries()) {
    const { values, constants, interval } = iterate;
    yield {
      k,
      ...ownFields[catalog[result.job.settings.method].makes](iterate as never, result),
      share: iterate.damping?.share,
      constants: namedConstants(result, constants.map(plain)),
      interval: result.job.system.ends && [plain(interval[0]), plain(interval[1])],
      u: Array.from(values[0], plain),
      values: named(result, [...values.keys()], (entry) => Array.from(values[entry], plain)),
    };
  }
}

function solutionRecord(result: SystemResult, solution: SystemSolution): SolutionRecord {
  const { x, values, curves, constants, errorEstimates, milliseconds } = solution;
  const { system } = result.job;
  const unknowns = offsetsOf(system);
  // An unknown end is only as good as the constants, so a point that is meant to be that end may lie just beyond it.
  const slack = system.ends ? END_SLACK * (last(x) - x[0]) : Infinity;
  const at = (entry: number): (number | null)[] =>
    result.reading.at.map((point) =>
      point < x[0] - slack || point > last(x) + slack ? null : plain(valueAt(curves[entry], point)),
    );
  return {
    x: finiteList(x),
    u: finiteList(values[0]),
    slope: (system.orders[0] > 1 ? values[1][0] : slopeAt(curves[0], x[0])) + 0,
    at: at(0),
    valuesAt: named(result, unknowns, at),
    values: named(result, [...values.keys()], (entry) => finiteList(values[entry])),
    constants: namedConstants(result, finiteList(constants)),
    errorEstimate: Math.max(...unknowns.map((entry) => errorEstimates[entry])),
    milliseconds,
  };
}

const spectrumRecord = ({ solutions, spectrum }: SystemReference): Partial<Results['reference']> => ({
  eigenvalues: solutions.map(({ constants }) => constants[0] + 0),
  eigenvalueErrorEstimates: solutions.map(({ errorEstimates }) => last(errorEstimates)),
  spectrum,
});

function meshOf({ job: { system, settings }, history }: SystemResult): number[] {
  const interval = system.ends ? history.iterates.at(-1)?.interval : [system.a, system.b];
  return interval ? finiteList(uniformMesh(interval[0], interval[1], settings.N).x) : [];
}

export function systemReportOf(result: SystemResult, reference: SystemReference, { verdict }: SystemDiagnosis): Report {
  const { reading, history } = result;
  return {
    head: {
      ...headingOf(reading),
      x: meshOf(result),
      outcome: history.ending.outcome,
      verdict: verdict?.kind,
      milliseconds: history.milliseconds,
      reference: {
        outcome: reference.outcome,
        search: reference.search,
        solutions: reference.solutions.map((solution) => solutionRecord(result, solution)),
        ...(result.job.system.modes && spectrumRecord(reference)),
      },
    },
    iterations: iterationRecords(result),
  };
}

/** Of a scene that keeps its answer back: the iterates on show, and nothing of how the run would end. */
export const withheldSystemReportOf = (result: SystemResult): Report => ({
  head: { ...headingOf(result.reading), withheld: true, x: meshOf(result) },
  iterations: iterationRecords(result),
});
