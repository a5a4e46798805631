import { freeEntries, totalOrder } from '../../numerics/general/system';
import type { Patch } from '../../scene/keys';
import type { SystemResult } from '../../solve/general/result';

/** The edit that starts shooting from these free values. A constant's start is its parameter's value. */
export function startPatch({ general, job }: SystemResult, free: (string | number)[]): Patch {
  const starts = freeEntries(job.system).map((entry, i) => ({
    name: general.equations.entries[entry].name,
    constant: entry >= totalOrder(job.system),
    value: String(free[i]),
  }));
  const named = starts.filter(({ constant }) => !constant).map(({ name, value }) => `${name}=${value}`);
  return {
    ...Object.fromEntries(starts.filter(({ constant }) => constant).map(({ name, value }) => [`p.${name}`, value])),
    ...(named.length > 0 && { start: named.join('; '), slope: undefined }),
  };
}
