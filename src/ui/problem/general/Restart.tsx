import type { JSX } from 'react';
import { uses } from '../../../methods/catalog';
import { freeEntries } from '../../../numerics/general/system';
import { choose } from '../../../store/editing';
import { startPatch } from '../../../store/general/starting';
import { useCalmSystem } from '../../../store/general/useSystem';

/** Shoots again from the player's iterate. A guess is a formula, which an iterate does not have. */
export function Restart(): JSX.Element | null {
  const { result, stale, k } = useCalmSystem();
  if (!result || result.job.settings.start.length === 0) return null;
  const { system, settings } = result.job;
  const { values = [], constants = [] } = result.history.iterates.at(k) ?? {};
  const atStart = [...values.map((column) => column[0]), ...constants];
  const free = freeEntries(system).map((j) => atStart[j]);
  const shoots = uses(settings.method, 'slope');
  return (
    <div className="actions">
      <button
        disabled={stale || !free.every(Number.isFinite)}
        onClick={() => choose({ ...startPatch(result, free), method: shoots ? settings.method : 'shooting' })}
      >
        {shoots ? 'Start from this iterate' : 'Go on from it by shooting'}
      </button>
    </div>
  );
}
