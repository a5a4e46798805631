import type { System } from '../../numerics/general/system';
import { Budget } from '../budget';
import { isRegular } from '../general/conclusion';
import type { SystemHints } from '../general/search';
import type { Spectrum, SystemReference } from '../general/types';
import type { Shortfall } from '../types';
import { bearingOf, type Bearing } from './bearing';
import { confirm, FIRST_TOLERANCE } from './confirm';
import { stretchOf } from './interval';
import { cutAt, FIRST_REACH, outward, type Outcome } from './outward';
import { Pencil } from './pencil';
import { polynomialOf } from './polynomial';
import { resolveModes, type Resolved } from './resolve';
import { eigenvalueOf, spectrumOf } from './spectrum';

/** In arithmetic operations, for six modes. The work grows about as their number squared. */
const WORK = 4e9;
/** An eigenvalue that two meshes give less alike than this share is not reported. */
const WORST = { real: 1e-7, complex: 1e-6 };
/** Equations that overflow at the first cut are tried on one this many times as near, so many times. */
const SHRINKING = { factor: 20, times: 12 };
/** A pivot below this, at two shifts with nothing special about them, is one of a matrix that is always singular. */
const SINGULAR = 1e-13;
const ANY_SHIFTS = [-0.731, 1.917];

interface Start {
  pencil: Pencil;
  reach: number;
  complete: boolean;
}

/** A first mesh on which the equations have values. */
function startOf(system: System, budget: Budget): Start | 'not-polynomial' | 'undefined' {
  for (let tries = 0, reach = FIRST_REACH; tries < (system.infinite ? SHRINKING.times : 1); tries++) {
    const { equations, breaks, complete } = stretchOf(system, budget, cutAt(system, [reach, reach]));
    const polynomial = polynomialOf(system, equations.anchors);
    if (!polynomial) return 'not-polynomial';
    const pencil = new Pencil(equations, polynomial, breaks);
    if (pencil.inverted(ANY_SHIFTS[0] * pencil.spacing)) return { pencil, reach, complete };
    reach /= SHRINKING.factor;
  }
  return 'undefined';
}

const isAlwaysSingular = (pencil: Pencil): boolean =>
  ANY_SHIFTS.every((share) => !((pencil.inverted(share * pencil.spacing)?.pivot ?? 1) > SINGULAR));

function endOf({ polynomial }: Bearing, ending: Outcome['ending']): Spectrum['end'] {
  if (typeof ending === 'string') return undefined;
  const { value, error } = eigenvalueOf(polynomial, ending.from, ending.errorEstimate);
  return { kind: 'continuous', from: Math.abs(value) <= error ? 0 : value, errorEstimate: error };
}

const onInterval = (resolved: Resolved): Outcome => ({ resolved, bound: resolved.wanted.length, ending: 'enough' });

const nothing = (shortfall: Shortfall): SystemReference => ({
  outcome: 'none-found',
  search: 'cut-short',
  shortfall,
  solutions: [],
  spectrum: { sought: 'lowest', complex: [] },
});

function* spectrumSteps(system: System, budget: Budget): Generator<undefined, SystemReference> {
  const started = performance.now();
  const count = system.modes ?? 0;
  const start = startOf(system, budget);
  if (start === 'not-polynomial') return nothing('unconfirmed');
  if (start === 'undefined') return nothing('domain');
  const { equations, breaks } = start.pencil;
  if (!system.infinite && isRegular(system) && isAlwaysSingular(start.pencil))
    return { outcome: 'continuum', search: 'finished', solutions: [], spectrum: { sought: 'lowest', complex: [] } };

  const bearing = bearingOf(start.pencil, count);
  const first = yield* resolveModes(equations, bearing, breaks, FIRST_TOLERANCE, []);
  if (!first) return nothing('unconfirmed');
  const { resolved, bound, ending } = system.infinite
    ? yield* outward(system, budget, bearing, first, [start.reach, start.reach])
    : onInterval(first);
  const asked = bound < (resolved?.wanted.length ?? 0) ? { ...bearing, count: bound } : bearing;
  const checked = resolved && (yield* confirm(asked, resolved));

  const all = checked?.levels.slice(0, system.infinite ? bound : undefined) ?? [];
  const doubtful = all.findIndex(({ share, imaginary }) => !(share <= WORST[imaginary === 0 ? 'real' : 'complex']));
  const { solutions, spectrum } = spectrumOf(
    system,
    bearing,
    all.slice(0, doubtful < 0 ? undefined : doubtful),
    performance.now() - started,
  );
  const isSound = doubtful < 0 && checked?.ending !== 'failed' && start.complete;
  const end = isSound
    ? checked?.ending === 'no-more'
      ? { kind: 'no-more' as const }
      : endOf(bearing, ending)
    : undefined;
  const outcome = solutions.length > 0 ? 'found' : 'none-found';
  const found = { outcome, solutions, spectrum: { ...spectrum, end } } as const;
  if (isSound && (end || solutions.length >= count)) return { ...found, search: 'finished' };
  const reasons: [boolean, Shortfall][] = [
    [!start.complete, 'landmarks'],
    [budget.exhausted, 'work'],
    [doubtful >= 0, 'mesh'],
    [ending === 'unsettled', 'tail'],
    [spectrum.complex.length > 0, 'count'],
  ];
  return { ...found, search: 'cut-short', shortfall: reasons.find(([holds]) => holds)?.[1] ?? 'unconfirmed' };
}

/** The first `modes` eigenvalues with their modes. Yields where it may be interrupted. */
export function* searchSpectrum(
  system: System,
  { effort = 1 }: SystemHints,
  onProgress?: (share: number) => void,
): Generator<undefined, SystemReference> {
  const budget = new Budget(effort * WORK * Math.max(1, (system.modes ?? 0) / 6));
  const steps = spectrumSteps(system, budget);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    onProgress?.(Math.min(1, budget.share));
    yield;
  }
}
