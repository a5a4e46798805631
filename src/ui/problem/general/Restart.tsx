import type { JSX } from 'react';
import { spansTheMesh } from '../../../numerics/vectors';
import { startFrom } from '../../../store/general/restart';
import { useCalmSystem } from '../../../store/general/useSystem';
import { RestartButtons } from '../Restart';

/** A guess is a formula, which can only come near an iterate. */
export function Restart(): JSX.Element | null {
  const { result, stale, k } = useCalmSystem();
  if (!result) return null;
  const iterate = result.history.iterates.at(k);
  const usable = iterate && !stale && iterate.values.every(spansTheMesh);
  return (
    <RestartButtons
      method={result.job.settings.method}
      start={usable ? (method) => startFrom(result, iterate, method) : undefined}
      roughGuess
    />
  );
}
