import type { JSX } from 'react';
import { runAgain } from '../../store/editing';
import { cancelRun } from '../../store/running';
import { isCurrent, searchOf, useApp, type State } from '../../store/state';
import { Remedies } from './Remedies';
import { explanationOf, headlineOf } from './sentences';

/** What to say instead of an outcome, while the scene has none. */
function pendingText(state: State): string | undefined {
  const { reading, work, dragging, result } = state;
  if (!reading.job) return 'Waiting for input that can be read.';
  if (work.state === 'cancelled') return 'Cancelled.';
  if (work.state === 'failed') return `The solver failed. ${work.message}`;
  return isCurrent(state) || (dragging && result && work.state !== 'slow') ? undefined : 'Working…';
}

export function Outcome(): JSX.Element {
  const [result, pending] = [useApp((state) => state.result), useApp(pendingText)];
  const slowAt = useApp(({ work }) => (work.state === 'slow' ? work.k : undefined));
  const stopped = useApp(({ work }) => work.state === 'cancelled' || work.state === 'failed');
  const max = useApp((state) => state.reading.job?.settings.max);
  const [search, dragging] = [useApp(searchOf), useApp((state) => state.dragging)];
  const shown = pending ? undefined : result;
  const mood = !shown ? '' : shown.history.ending.outcome === 'converged' ? 'good' : 'bad';
  return (
    <div className="outcome">
      <p role="status" aria-label="Outcome" className={`verdict ${mood}`}>
        {shown ? (
          <>
            <strong>{headlineOf(shown.history)}</strong> {explanationOf(shown)}
          </>
        ) : (
          pending
        )}
      </p>
      {shown && search && mood === 'bad' && !dragging && (
        <div className="actions" role="group" aria-label="Remedies">
          <Remedies result={shown} search={search} />
        </div>
      )}
      {slowAt !== undefined && (
        <div className="actions">
          <progress aria-label="Progress of the run" value={slowAt || undefined} max={max} />
          <span>
            step {slowAt} of at most {max}
          </span>
          <button onClick={cancelRun}>Cancel</button>
        </div>
      )}
      {stopped && (
        <div className="actions">
          <button onClick={runAgain}>Run again</button>
        </div>
      )}
    </div>
  );
}
