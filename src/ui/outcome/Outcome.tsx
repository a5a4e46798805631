import type { JSX, ReactNode } from 'react';
import { diagnosisOf } from '../../store/diagnosing';
import { runAgain } from '../../store/editing';
import { isAsking, useShown } from '../../store/panels';
import { cancelRun } from '../../store/running';
import { searchOf, useApp, type AppState } from '../../store/state';
import { useProgress } from './progress';
import { Remedies } from './Remedies';
import { Told } from './Told';
import { pendingText, useStatement } from './useStatement';

/** A run that could not be checked may be right, and needs none. */
function needsRemedy(state: AppState): boolean {
  if (state.result?.history.ending.outcome !== 'converged') return true;
  const { verdict, pole } = diagnosisOf(state) ?? {};
  return Boolean(pole ?? (verdict && verdict.kind !== 'near' && verdict.kind !== 'unchecked'));
}

function WorkControls(): JSX.Element | null {
  const [work, max] = [useApp((state) => state.work), useApp((state) => state.reading.job?.settings.max)];
  if (work.state === 'idle' || work.state === 'running') return null;
  return (
    <div className="actions">
      {work.state === 'slow' ? (
        <>
          <progress aria-label="Progress of the run" value={work.k || undefined} max={max} />
          <span>
            step {work.k} of at most {max}
          </span>
          <button onClick={cancelRun}>Cancel</button>
        </>
      ) : (
        <button onClick={runAgain}>Run again</button>
      )}
    </div>
  );
}

export function Outcome({ children }: { children?: ReactNode }): JSX.Element {
  const pending = useApp(pendingText);
  const latest = useApp((state) => state.result);
  const search = useApp(searchOf);
  const dragging = useApp((state) => state.dragging !== undefined);
  const told = useShown('outcome');
  const asking = useApp(isAsking);
  const failed = useApp(needsRemedy);
  const begun = useProgress() !== 'start';
  const statement = useStatement();
  const result = pending || !told ? undefined : latest;
  // Where a link or a lecture leaves nothing to tell, the figure has the room.
  const untold = useApp(({ reading }) => reading.hidden.includes('outcome'));
  const size = untold ? 'untold' : children ? 'with-search' : '';
  return (
    <div className={`outcome ${size}`}>
      <div className="outcome-body">
        <Told pending={asking ? undefined : pending} statement={result && statement} />
        <WorkControls />
        <div className="actions" role="group" aria-label="Remedies">
          {result && search && failed && begun && !dragging && <Remedies result={result} search={search} />}
        </div>
        {children}
      </div>
    </div>
  );
}
