import type { JSX, ReactNode } from 'react';
import type { Diagnosis } from '../../findings/diagnosis';
import type { SystemDiagnosis } from '../../findings/general/diagnosis';
import { jobOf } from '../../scene/pairing';
import { diagnosisOf } from '../../store/diagnosing';
import { runAgain } from '../../store/editing';
import { isAsking, useShown } from '../../store/panels';
import { cancelRun } from '../../store/running';
import { searchOf, useApp } from '../../store/state';
import { useProgress } from './progress';
import { Remedies } from './Remedies';
import type { AnyRun } from './sentences';
import type { OutcomeStatement } from './statement';
import { Told } from './Told';
import { pendingText, useStatement } from './useStatement';

type Judgement = Pick<Diagnosis, 'pole'> & Pick<SystemDiagnosis, 'verdict'>;

/** These runs cannot be checked, but are known to be at none of the solutions on show. */
const STRAYED = ['cut', 'unlisted'];

/** Any other run that could not be checked may be right, and needs none. */
export function needsRemedy(run: AnyRun | undefined, { verdict, pole }: Judgement = {}): boolean {
  if (run?.history.ending.outcome !== 'converged') return true;
  return Boolean(
    pole ?? (verdict && verdict.kind !== 'near' && (verdict.kind !== 'unchecked' || STRAYED.includes(verdict.why))),
  );
}

function WorkControls(): JSX.Element | null {
  const [work, max] = [useApp((state) => state.work), useApp((state) => jobOf(state.reading)?.settings.max)];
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

interface Props {
  statement?: OutcomeStatement;
  /** Of a run that needs them. */
  remedies?: ReactNode;
  children?: ReactNode;
}

export function OutcomeOf({ statement, remedies, children }: Props): JSX.Element {
  const pending = useApp(pendingText);
  const dragging = useApp((state) => state.dragging !== undefined);
  const told = useShown('outcome');
  const asking = useApp(isAsking);
  const begun = useProgress() !== 'start';
  const tells = told && !pending;
  // Where a link or a lecture leaves nothing to tell, the figure has the room.
  const untold = useApp(({ reading }) => reading.hidden.includes('outcome'));
  const size = untold ? 'untold' : children ? 'with-search' : '';
  return (
    <div className={`outcome ${size}`}>
      <div className="outcome-body">
        <Told pending={asking ? undefined : pending} statement={tells ? statement : undefined} />
        <WorkControls />
        <div className="actions" role="group" aria-label="Remedies">
          {tells && begun && !dragging && remedies}
        </div>
        {children}
      </div>
    </div>
  );
}

export function Outcome({ children }: { children?: ReactNode }): JSX.Element {
  const result = useApp((state) => state.result);
  const search = useApp(searchOf);
  const failed = useApp((state) => needsRemedy(state.result, diagnosisOf(state)));
  const remedies = result && search && failed && <Remedies result={result} search={search} />;
  return (
    <OutcomeOf statement={useStatement()} remedies={remedies}>
      {children}
    </OutcomeOf>
  );
}
