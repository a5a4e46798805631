import type { Part, Wanted } from '../../analysis/general/exercise';
import { uses } from '../../methods/catalog';
import { freeEntries, offsetsOf, totalOrder, type Layout } from '../../numerics/general/system';
import type { Ask } from '../question';
import type { Reading } from '../read';
import { lastGiven, wholeSystemJobOf } from '../withheld';
import type { SystemJob, SystemSource } from './job';
import type { ReadCondition, ReadEquations } from './types';

/** A question on a general problem, with the job that runs to the end. */
export interface SystemAsked {
  ask: Ask;
  reading: Reading;
  equations: ReadEquations;
  conditions: ReadCondition[];
  job: SystemJob;
  k: number;
  /** The first is the one asked for. An answer of another's length is taken for that one, as when it includes the fixed values. */
  lists: Wanted[];
}

/** A formula is shown in a key by this many values of each unknown. */
const SAMPLES = 5;
/** Shares of the interval that are this close differ by round-off. */
const SAME_PLACE = 1e-12;

export const isConstant = (layout: Layout, entry: number): boolean => entry >= totalOrder(layout);

const evenShares = (N: number): number[] => Array.from({ length: N }, (_, i) => i / (N - 1));

/** Each unknown in turn at its places, and then the unknown constants. */
function partsAt(system: SystemSource, placesFor: (entry: number) => number[]): Part[] {
  const first = totalOrder(system);
  const constants = Array.from({ length: system.size - first }, (_, i) => ({ entry: first + i, places: [0] }));
  const unknowns = offsetsOf(system).map((entry) => ({ entry, places: placesFor(entry) }));
  return [...unknowns, ...constants].filter(({ places }) => places.length > 0);
}

function wantedBy(ask: Ask, { system, settings }: SystemJob, conditions: ReadCondition[], at: number[]): Wanted[] {
  if (ask === 'slope') return [{ by: 'share', parts: freeEntries(system).map((entry) => ({ entry, places: [0] })) }];
  if (ask !== 'next' && at.length > 0) return [{ by: 'x', parts: partsAt(system, () => at) }];
  if (ask === 'solution') return [{ by: 'share', parts: partsAt(system, () => evenShares(SAMPLES)) }];
  const mesh = evenShares(settings.N);
  const { a, b, points } = system;
  function without(fixed: { entry: number; point: number }[]): Wanted {
    const placesFor = (entry: number): number[] => {
      const held = fixed.filter((pin) => pin.entry === entry).map(({ point }) => (points[point] - a) / (b - a));
      return mesh.filter((share) => !held.some((other) => Math.abs(other - share) < SAME_PLACE));
    };
    return { by: 'share', parts: partsAt(system, placesFor) };
  }
  const pinned = conditions.flatMap(({ pins }) => pins ?? []);
  // A trajectory is held only where it sets out.
  const shot = ask === 'next' && uses(settings.method, 'slope');
  const atStart = system.fixed.map(({ entry }) => ({ entry, point: 0 }));
  return [...(shot ? [without(atStart)] : []), without(pinned), without([])];
}

export function systemAskedIn(ask: Ask, reading: Reading): SystemAsked | undefined {
  const { equations, conditions } = reading.general ?? {};
  const job = wholeSystemJobOf(reading);
  if (!job || !equations || !conditions) return undefined;
  const lists = wantedBy(ask, job, conditions, reading.at);
  return { ask, reading, equations, conditions, job, k: lastGiven(reading, job.settings), lists };
}

export const countOf = ({ parts }: Wanted): number => parts.reduce((sum, { places }) => sum + places.length, 0);

/** The entry of z and the place of the number that stands at `index` in an answer. */
export function slotAt({ parts }: Wanted, index: number): { entry: number; place: number } {
  let before = 0;
  for (const { entry, places } of parts) {
    if (index < before + places.length) return { entry, place: places[index - before] };
    before += places.length;
  }
  throw new RangeError(`The question has no number ${index}.`);
}

/** The x of a place. Nothing for a share of an interval with an unknown end. One that is meant to be 0 is 0. */
export function xOf({ by }: Wanted, { a, b, ends }: SystemSource, place: number): number | undefined {
  if (by === 'x') return place;
  if (ends) return undefined;
  const x = place === 1 ? b : a + place * (b - a);
  return place > 0 && place < 1 && Math.abs(x) <= 2 * Number.EPSILON * (b - a) ? 0 : x;
}
