import type { JSX } from 'react';
import { spansTheMesh } from '../../numerics/vectors';
import { uses, type MethodName } from '../../methods/catalog';
import { startFrom } from '../../store/restart';
import { useCalmResult } from '../common/useCalmResult';

interface Props {
  method: MethodName;
  /** Missing while the iterate cannot serve. */
  start?: (method: MethodName) => void;
  /** Whether a guess that is made of it is only like it. */
  roughGuess?: boolean;
}

/** Starts again from the player's iterate, with the same method or with the other family. */
export function RestartButtons({ method, start, roughGuess }: Props): JSX.Element {
  const other = uses(method, 'guess') ? 'shooting' : 'relaxation';
  const words = (by: MethodName): string => `Start ${roughGuess && uses(by, 'guess') ? 'near' : 'from'} this iterate`;
  return (
    <div className="actions">
      <button disabled={!start} onClick={() => start?.(method)}>
        {words(method)}
      </button>
      <button
        disabled={!start}
        aria-label={`Go on from it by ${other}`}
        title={`${words(other)} by ${other}`}
        onClick={() => start?.(other)}
      >
        by {other}
      </button>
    </div>
  );
}

export function Restart(): JSX.Element | null {
  const { result, stale, k } = useCalmResult();
  if (!result) return null;
  const iterate = result.history.iterates.at(k);
  const usable = iterate && !stale && spansTheMesh(iterate.u);
  return (
    <RestartButtons
      method={result.job.settings.method}
      start={usable ? (method) => startFrom(result, iterate, method) : undefined}
    />
  );
}
