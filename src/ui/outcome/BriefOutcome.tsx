import type { JSX } from 'react';
import { useShown } from '../../store/panels';
import { following } from '../../store/player';
import { isCurrent, useApp } from '../../store/state';
import { diagnosisOf } from '../../store/diagnosing';
import { useProgress } from './progress';
import { AT_THE_START } from './Told';
import { pendingText, useStatement } from './useStatement';

/** Where the figure stands alone, the outcome is out of sight, unless the run has found no solution or cannot be made. */
export function BriefOutcome({ unseen }: { unseen?: boolean }): JSX.Element {
  const pending = useApp(pendingText);
  const told = useShown('outcome');
  const ending = useStatement();
  const statement = told ? ending : undefined;
  const keptBack = useProgress() === 'start';
  const stuck = useApp(
    (state) => !isCurrent(state) && state.work.state !== 'running' && !state.reading.messages.has('seed'),
  );
  const judged = useApp((state) => !state.dragging && diagnosisOf(state) !== undefined);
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
