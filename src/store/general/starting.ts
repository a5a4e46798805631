import type { SystemRemedy } from '../../findings/general/remedy';
import { freeEntries, totalOrder } from '../../numerics/general/system';
import { sketchPatch } from '../../scene/general/sketch';
import type { Patch } from '../../scene/keys';
import type { SystemResult } from '../../solve/general/result';
import { getState } from '../state';

/** The edit that starts a run from these free values. A constant's start is its parameter's value. */
export function startPatch({ general, job }: SystemResult, free: (string | number)[]): Patch {
  const now = getState().reading.general?.job?.settings.start ?? [];
  const starts = freeEntries(job.system).map((entry, i) => ({
    name: general.unknownConstants[entry - totalOrder(job.system)] ?? general.equations.entries[entry].name,
    constant: entry >= totalOrder(job.system),
    value: String(free[i]),
    // A key that need not change keeps its text, and may be locked.
    changed: Number(free[i]) !== now[i],
  }));
  const named = starts.filter(({ constant }) => !constant);
  return {
    ...Object.fromEntries(
      starts.filter(({ constant, changed }) => constant && changed).map(({ name, value }) => [`p.${name}`, value]),
    ),
    ...(named.some(({ changed }) => changed) && {
      start: named.map(({ name, value }) => `${name}=${value}`).join('; '),
      slope: undefined,
    }),
  };
}

/** The keys that a remedy sets. */
export function patchOfRemedy(result: SystemResult, { change: { start, ...change }, guess }: SystemRemedy): Patch {
  return {
    ...Object.fromEntries(Object.entries(change).map(([key, value]) => [key, String(value)])),
    ...(start && startPatch(result, start)),
    ...(guess && (guess === 'default' ? { guess: undefined } : sketchPatch(result, guess))),
  };
}
