import type { System } from '../../numerics/general/system';
import { Budget } from '../budget';
import { isRegular } from '../general/conclusion';
import { searchFinite } from '../general/finite';
import type { Spectrum, SystemHints, SystemReference } from '../general/types';
import { searchInfinite } from '../infinite/search';
import type { Shortfall } from '../types';
import { bearingOf, type Bearing } from './bearing';
import { confirm, FIRST_TOLERANCE, type Checked, type Confirmed } from './confirm';
import { outward, type Outcome } from './outward';
import { resolveModes } from './resolve';
import { eigenvalueOf, spectrumOf } from './spectrum';
import { isAlwaysSingular, startOf, type Start } from './start';

type Steps = Generator<undefined, SystemReference>;

/** In arithmetic operations, for six modes. */
const WORK = 4e9;
/** An eigenvalue that two meshes give less alike than this share is not reported. */
const WORST = { real: 1e-7, complex: 1e-6 };

const NONE = { solutions: [], spectrum: { sought: 'lowest', complex: [] } } satisfies Partial<SystemReference>;
const nothing = (shortfall: Shortfall): SystemReference => ({
  ...NONE,
  outcome: 'none-found',
  search: 'cut-short',
  shortfall,
});

const isDoubtful = ({ share, imaginary }: Confirmed): boolean =>
  !(share <= WORST[imaginary === 0 ? 'real' : 'complex']);

function endOf(system: System, { polynomial }: Bearing, { ending }: Outcome, checked?: Checked): Spectrum['end'] {
  // Beside a pole, a mesh may fail to show modes that there are.
  if (checked?.ending === 'no-more') return isRegular(system) ? { kind: 'no-more' } : undefined;
  if (typeof ending === 'string') return undefined;
  const { value, error } = eigenvalueOf(polynomial, ending.from, ending.errorEstimate);
  return { kind: 'continuous', from: Math.abs(value) <= error ? 0 : value, errorEstimate: error };
}

/** The eigenvalues in their order, where the equations are a polynomial in the constant. */
function* inOrder(system: System, { pencil, reach, complete }: Start, started: number): Steps {
  const { equations, breaks } = pencil;
  const bearing = bearingOf(pencil, system.modes ?? 0);
  const first = yield* resolveModes(equations, bearing, breaks, FIRST_TOLERANCE, []);
  if (!first) return nothing('unconfirmed');
  const outcome: Outcome = system.infinite
    ? yield* outward(system, equations.budget, bearing, first, [reach, reach])
    : { resolved: first, bound: first.wanted.length, ending: 'enough' };
  const { resolved, bound } = outcome;
  const asked = bound < (resolved?.wanted.length ?? 0) ? { ...bearing, count: bound } : bearing;
  const checked = resolved && (yield* confirm(asked, resolved));

  const all = checked?.levels.slice(0, system.infinite ? bound : undefined) ?? [];
  const sure = all.some(isDoubtful) ? all.slice(0, all.findIndex(isDoubtful)) : all;
  const { solutions, spectrum } = spectrumOf(system, bearing, sure, performance.now() - started);
  const isSound = sure === all && checked?.ending !== 'failed' && complete;
  const end = isSound ? endOf(system, bearing, outcome, checked) : undefined;
  const found = {
    outcome: solutions.length > 0 ? 'found' : 'none-found',
    solutions,
    spectrum: { ...spectrum, end },
  } as const;
  if (isSound && (end || solutions.length >= bearing.count)) return { ...found, search: 'finished' };
  const reasons: [boolean, Shortfall][] = [
    [!complete, 'landmarks'],
    [equations.budget.exhausted, 'work'],
    [sure !== all, 'mesh'],
    [outcome.ending === 'unsettled', 'tail'],
    [spectrum.complex.length > 0, 'complex'],
  ];
  return { ...found, search: 'cut-short', shortfall: reasons.find(([holds]) => holds)?.[1] ?? 'unconfirmed' };
}

/** Any other is searched as the nonlinear problem that the methods solve, which cannot rule out that some are skipped. */
function* asTheyCome(system: System, hints: SystemHints, onProgress?: (share: number) => void): Steps {
  const steps = (system.infinite ? searchInfinite : searchFinite)({ ...system, modes: undefined }, hints, onProgress);
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield;
  const rising = step.value.solutions.toSorted((one, other) => one.constants[0] - other.constants[0]);
  const solutions = rising.slice(0, system.modes);
  return { ...nothing('order'), solutions, outcome: solutions.length > 0 ? 'found' : 'none-found' };
}

/** The first `modes` eigenvalues with their modes. Yields where it may be interrupted. */
export function* searchSpectrum(system: System, hints: SystemHints, onProgress?: (share: number) => void): Steps {
  const started = performance.now();
  const budget = new Budget((hints.effort ?? 1) * WORK * Math.max(1, (system.modes ?? 0) / 6));
  const start = startOf(system, budget);
  if (start === 'not-polynomial') return yield* asTheyCome(system, hints, onProgress);
  if (start === 'undefined') return nothing('domain');
  if (!system.infinite && isRegular(system) && isAlwaysSingular(start.pencil))
    return { ...NONE, outcome: 'continuum', search: 'finished' };

  const steps = inOrder(system, start, started);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    onProgress?.(Math.min(1, budget.share));
    yield;
  }
}
