import type { System } from '../../numerics/general/system';
import { searchSpectrum } from '../eigen/search';
import { searchInfinite } from '../infinite/search';
import { searchFinite } from './finite';
import type { SystemHints, SystemReference } from './types';

export type { SystemHints };

/**
 * Looks for every solution. Yields what is known whenever that grows, and nothing where it may be interrupted.
 * `onProgress` is told the share of the most work that a search may do.
 */
export function searchSystem(
  system: System,
  hints: SystemHints = {},
  onProgress?: (share: number) => void,
): Generator<SystemReference | undefined, SystemReference> {
  const search = system.modes ? searchSpectrum : system.infinite ? searchInfinite : searchFinite;
  return search(system, hints, onProgress);
}

/** The whole search, in one go. */
export function searchSystemToEnd(system: System, hints?: SystemHints): SystemReference {
  const steps = searchSystem(system, hints);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
