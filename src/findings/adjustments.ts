import { adapts, uses } from '../methods/catalog';
import type { SystemEnding } from '../methods/general/types';
import type { Ending, Settings } from '../methods/types';
import { rounded } from './located';
import { refinementOf, tighterRtols, type Allowance } from './trials';

// The remedies that change settings alone, and so suit any kind of problem.

export interface Adjustment {
  change: Partial<Settings>;
}

export interface Setback {
  settings: Settings;
  history: { ending: Ending | SystemEnding; distances: number[] };
  allowance: Allowance;
}

/** Changes of one kind that may help, the mildest first. */
export type Adjustments = (failure: Setback) => Adjustment[];

export const changes = (list: Partial<Settings>[]): Adjustment[] => list.map((change) => ({ change }));

export const atSingularEnd = ({ ending }: Setback['history']): boolean =>
  ending.outcome === 'undefined' && ending.singularEnd;

const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

/** The numbers of steps, above the scene's own, that its mesh allows. */
export function longerRuns({ settings, allowance }: Setback): Partial<Settings>[] {
  const most = Math.min(allowance.max, allowance.work / settings.N);
  return [50, 200, 1000, 10_000].filter((max) => max > settings.max && max <= most).map((max) => ({ max }));
}

/** A run that is moving away may yet settle elsewhere. */
export const moreSteps: Adjustments = (failure) =>
  ['iteration-limit', 'diverged'].includes(failure.history.ending.outcome) ? changes(longerRuns(failure)) : [];

export const combined = (first: Partial<Settings>[], second: Partial<Settings>[]): Adjustment[] =>
  changes(first.flatMap((change) => second.map((more) => ({ ...change, ...more }))));

export const looserTolerance: Adjustments = ({ history }) => {
  if (history.ending.outcome !== 'stalled') return [];
  const decade = Math.ceil(Math.log10(Math.min(...history.distances)));
  return changes([1, 3].map((room) => ({ tol: powerOfTen(decade + room) })));
};

export const otherRule: Adjustments = ({ settings }) =>
  uses(settings.method, 'linearization')
    ? changes([{ linearization: 'newton' }, { linearization: 'constant-slope' }, { linearization: 'picard' }])
    : [];

/** Damping may also hold a run back from a leap that would have led to a solution. */
export const otherDamping: Adjustments = ({ settings }) =>
  uses(settings.method, 'damping') ? changes([{ damping: 'halving' }, { damping: 'none' }]) : [];

/** A change of rule or guess within the same method belongs to the other kinds. */
export const toAnotherMethod = <One extends Adjustment>({ settings }: Setback, remedies: One[]): One[] =>
  remedies.filter(({ change }) => change.method !== settings.method);

export const byShooting: Adjustments = (failure) =>
  toAnotherMethod(failure, changes([{ method: 'shooting', linearization: 'newton' }]));

/** Each Euler method leaves out one end. */
export const otherIntegrator: Adjustments = ({ history, settings }) =>
  atSingularEnd(history) && uses(settings.method, 'integrator')
    ? changes([{ integrator: 'semi-implicit-euler' }, { integrator: 'euler' }])
    : [];

export const otherRtol: Adjustments = ({ settings, allowance, history }) => {
  const ranOut = 'why' in history.ending && history.ending.why === 'too-many-steps';
  const looser = [1e-8, 1e-5].filter((rtol) => rtol > settings.rtol);
  return changes((ranOut ? looser : tighterRtols(settings, allowance)).map((rtol) => ({ rtol })));
};

/** A fixed mesh steps over what steps that adapt cannot get past, or cannot see. */
export const fixedSteps: Adjustments = ({ settings }) => (adapts(settings) ? changes([{ integrator: 'rk4' }]) : []);

function meshesFor({ settings, allowance }: Setback): Partial<Settings>[] {
  const { finer, changeTo } = refinementOf(settings);
  return finer(settings, allowance).map((n) => changeTo(n, settings, allowance));
}

export const finerMesh: Adjustments = (failure) =>
  failure.history.ending.outcome === 'not-applicable' || atSingularEnd(failure.history)
    ? []
    : changes(meshesFor(failure));

/** Tolerances under the scene's own that ask for so many digits of something of this size. */
export function tolerancesFor({ settings }: Setback, size: number, digitCounts: number[]): Partial<Settings>[] {
  const tolerances = digitCounts.map((digits) => powerOfTen(Math.floor(Math.log10(size)) - digits));
  return tolerances.filter((tol) => tol < settings.tol).map((tol) => ({ tol }));
}

/** Ever narrower brackets about a root. */
export const bracketsAbout = ({ settings }: Setback, root: number): Pick<Settings, 'slope' | 'slope2'>[] =>
  [1, 0.1, 0.01, 1e-3, 1e-5].map((share) => {
    const width = share * (Math.abs(root) || Math.abs(settings.slope2 - settings.slope));
    const digits = Math.round(3 - Math.log10(share));
    return { slope: rounded(root - 0.9 * width, digits), slope2: rounded(root + width, digits) };
  });

/** Several changes at once, for a run that no single one mends. */
export function lastResortsWith(failure: Setback, tolerance: Partial<Settings>[]): Adjustment[] {
  const meshes = meshesFor(failure);
  const relaxing = { method: 'relaxation', linearization: 'newton', ...tolerance[0] } as const;
  const relaxed = combined([relaxing], meshesFor({ ...failure, settings: { ...failure.settings, ...relaxing } }));
  return [...combined(meshes, tolerance), ...relaxed];
}

/** Yields the first of each kind that works, and nothing after any other trial. The last resorts come only if none did. */
export function* tryInTurn<One extends Adjustment & { guess?: unknown }>(
  settings: Settings,
  kinds: (() => One[])[],
  lastResorts: () => One[],
  works: (remedy: One) => boolean,
): Generator<One | undefined> {
  const changesAnything = ({ change, guess }: One): boolean =>
    guess !== undefined || Object.entries(change).some(([key, value]) => value !== settings[key as keyof Settings]);
  function* firstThatWorks(candidates: One[]): Generator<One | undefined, boolean> {
    for (const remedy of candidates.filter(changesAnything)) {
      const found = works(remedy);
      yield found ? remedy : undefined;
      if (found) return true;
    }
    return false;
  }
  let any = false;
  for (const candidates of kinds) if (yield* firstThatWorks(candidates())) any = true;
  if (!any) yield* firstThatWorks(lastResorts());
}
