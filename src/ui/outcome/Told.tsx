import type { JSX } from 'react';
import { useShown } from '../../store/panels';
import { goToEnd } from '../../store/player';
import { useApp } from '../../store/state';
import { Explained } from '../glossary/Explained';
import { useProgress } from './progress';
import type { OutcomeStatement } from './statement';

export const AT_THE_START = 'This is the start of the run.';

interface Props {
  /** What to say while there is no run to tell of. */
  pending?: string;
  statement?: OutcomeStatement;
}

/** How a run ended, as far as the player has earned it. */
export function Told({ pending, statement }: Props): JSX.Element {
  const progress = useProgress();
  const dragging = useApp((state) => state.dragging !== undefined);
  const withPlayer = useShown('player');
  const keptBack = statement !== undefined && progress === 'start';
  const tone = statement && progress === 'end' ? statement.tone : 'plain';
  return (
    <div className={keptBack ? 'told kept-back' : 'told'}>
      <p role="status" aria-label="Outcome" aria-busy={dragging} className={`verdict ${tone}`}>
        {pending}
        {keptBack && AT_THE_START}
        {statement && !keptBack && (
          <>
            <strong>{statement.headline}</strong> <Explained>{statement.text}</Explained>
          </>
        )}
      </p>
      {keptBack && withPlayer && (
        <button className="link" onClick={goToEnd}>
          Skip to the end
        </button>
      )}
    </div>
  );
}
