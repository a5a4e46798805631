import type { JSX } from 'react';
import { useShown } from '../../store/panels';
import { following } from '../../store/player';
import { isCurrent, useApp } from '../../store/state';
import { diagnosisOf } from '../../store/diagnosing';
import { useProgress } from './progress';
import type { OutcomeStatement } from './statement';
import { AT_THE_START } from './Told';
import { pendingText, useStatement } from './useStatement';

interface Props {
  unseen?: boolean;
  ending?: OutcomeStatement;
  diagnosed: boolean;
}

/** Where the figure stands alone, the outcome is out of sight, unless the run has found no solution or cannot be made. */
export function BriefOutcomeOf({ unseen, ending, diagnosed }: Props): JSX.Element {
  const pending = useApp(pendingText);
  const told = useShown('outcome');
  const statement = told ? ending : undefined;
  const keptBack = useProgress() === 'start';
  const stuck = useApp(
    (state) => !isCurrent(state) && state.work.state !== 'running' && !state.reading.messages.has('seed'),
  );
  const judged = useApp((state) => !state.dragging) && diagnosed;
  const atEnd = useApp((state) => !following(state));
  const notable = statement?.tone === 'bad' || (statement?.tone === 'plain' && judged);
  return (
    <p
      role="status"
      aria-label="Outcome"
      className={!unseen && (stuck || (notable && atEnd)) ? `verdict ${statement?.tone ?? 'bad'} brief` : 'unseen'}
    >
      {pending}
      {statement && keptBack && AT_THE_START}
      {statement && !keptBack && (
        <>
          <strong>{statement.headline}</strong> {statement.text}
        </>
      )}
    </p>
  );
}

export function BriefOutcome({ unseen }: { unseen?: boolean }): JSX.Element {
  const diagnosed = useApp((state) => diagnosisOf(state) !== undefined);
  return <BriefOutcomeOf unseen={unseen} ending={useStatement()} diagnosed={diagnosed} />;
}
