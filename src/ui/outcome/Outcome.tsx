import type { JSX } from 'react';
import { choose, runAgain } from '../../store/editing';
import { isAsking, useShown } from '../../store/panels';
import { cancelRun } from '../../store/running';
import { isCurrent, searchOf, useApp, type Search, type State } from '../../store/state';
import { artefactOf } from './artefact';
import { Remedies } from './Remedies';
import { explanationOf, headlineOf } from './sentences';
import { Solutions } from './Solutions';

/** What to say instead of an outcome, while the scene has none. */
export function pendingText(state: State): string | undefined {
  const { reading, work, dragging, result } = state;
  if (!reading.job) return 'Waiting for input that can be read.';
  if (work.state === 'cancelled') return 'Cancelled.';
  if (work.state === 'failed') return `The solver failed. ${work.message}`;
  return isCurrent(state) || (dragging && result && work.state !== 'slow') ? undefined : 'Working…';
}

const isHopeless = (search?: Search): boolean =>
  search?.done === true && search.outcome === 'none-found' && !search.sensitive && !search.failure;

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

export function Outcome(): JSX.Element {
  const [latest, pending] = [useApp((state) => state.result), useApp(pendingText)];
  const [search, dragging] = [useApp(searchOf), useApp((state) => state.dragging)];
  const [told, solutionShown] = [useShown('outcome'), useShown('solution')];
  const asking = useApp(isAsking);
  const result = pending || !told ? undefined : latest;
  const artefact = result && artefactOf(result, search);
  const failed = result && result.history.ending.outcome !== 'converged';
  return (
    <div className="outcome" tabIndex={0}>
      <p
        role="status"
        aria-label="Outcome"
        aria-busy={dragging !== undefined}
        className={failed || artefact ? 'verdict bad' : 'verdict good'}
      >
        {!asking && pending}
        {result && (
          <>
            <strong>{headlineOf(result.history)}</strong> {artefact?.warning ?? explanationOf(result)}
            {failed && solutionShown && isHopeless(search) && ' The problem itself seems to have no solution.'}
          </>
        )}
      </p>
      <WorkControls />
      <div className="actions" role="group" aria-label="Remedies">
        {result && search && failed && !dragging && <Remedies result={result} search={search} />}
        {artefact?.finer && (
          <button className="remedy" onClick={() => choose({ N: String(artefact.finer) })}>
            Try a finer mesh of {artefact.finer} points
          </button>
        )}
      </div>
      {result && solutionShown && <Solutions result={result} search={search} />}
    </div>
  );
}
