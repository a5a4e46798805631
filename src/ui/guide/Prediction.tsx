import { useEffect, useRef, useState, type JSX } from 'react';
import { isClose, questionKinds, type QuestionKind } from '../../lessons/questions';
import type { Prediction as Asked } from '../../scene/guide';
import { fingerprint, type Job } from '../../scene/job';
import { readScene, type Reading } from '../../scene/read';
import type { RootJob } from '../../scene/roots';
import { isAsking } from '../../store/panels';
import { getState, setState, useApp } from '../../store/state';
import { useAnalysis } from '../../store/useAnalysis';
import { Prose } from './Prose';
import { revealPrediction } from './reveal';

/** The scene's own, and the one that it is compared with. */
const jobsOf = (reading: Reading): (Job | RootJob)[] =>
  [
    reading,
    ...(reading.guide.prediction?.against
      ? [readScene({ ...reading.scene, ...reading.guide.prediction.against })]
      : []),
  ].flatMap(({ roots, job }) => (roots ? roots.job : job) ?? []);

/** Asks, takes the student's answer, and only then shows the solver's. */
export function Prediction({ kind, prediction }: { kind: QuestionKind; prediction: Asked }): JSX.Element | null {
  const reading = useApp((state) => state.reading);
  const asking = useApp(isAsking);
  // The answer is about the scene as it was asked, whatever is tried afterwards.
  const [asked, setAsked] = useState(() => ({ reading, jobs: jobsOf(reading) }));
  if (asking && asked.reading !== reading) setAsked({ reading, jobs: jobsOf(reading) });
  const { jobs } = asked;
  const { output, fresh } = useAnalysis('facts', fingerprint(jobs), jobs, undefined);
  const facts = fresh ? output : undefined;
  const [given, give] = useState<number>();
  const { options, judge, fits, prompt } = questionKinds[kind];
  const dragged = options.length === 0;
  const slope = useApp((state) => state.prediction);
  const start = asked.reading.job?.settings.slope;
  const feedback = useRef<HTMLDivElement>(null);

  useEffect(() => {
    setState({ prediction: dragged ? start : undefined });
    return () => setState({ prediction: undefined });
  }, [dragged, start]);

  function answer(value: number | undefined): void {
    if (!asking) return;
    give(value);
    revealPrediction();
  }

  const fitting = facts && facts.length > 0 && fits(facts[0], facts.at(1));
  const verdict = !asking && facts && fitting ? judge(facts[0], facts[1]) : undefined;
  const correct = verdict && facts && (dragged ? isClose(given ?? NaN, facts[0]) : given === verdict.right);
  const answered = verdict !== undefined;
  useEffect(() => {
    if (answered) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [answered]);

  if (facts && !fitting) {
    if (!asking) return null;
    return (
      <div className="question" role="group" aria-label="Predict">
        <p className="note">This page asks for a prediction that the solver cannot judge on this scene.</p>
        <button onClick={revealPrediction}>Show the run</button>
      </div>
    );
  }
  const why = !prediction.assumes || prediction.assumes === options[verdict?.right ?? -1] ? prediction.why : '';
  return (
    <div className="question" role="group" aria-label="Predict">
      <p className="ask">
        <Prose>{prediction.prompt || prompt}</Prose>
      </p>
      {options.map((option, i) => (
        <button
          key={option}
          className={i === verdict?.right ? 'option right' : 'option'}
          aria-pressed={i === given}
          aria-disabled={!asking}
          onClick={() => answer(i)}
        >
          {option}
          {i === verdict?.right && ' ✓'}
        </button>
      ))}
      {dragged && (
        <button
          className="option primary"
          aria-pressed={!asking}
          aria-disabled={!asking}
          onClick={() => answer(getState().prediction)}
        >
          Check my slope, {String(slope ?? '').replace('-', '−')}
        </button>
      )}
      <div aria-live="polite" className="feedback" ref={feedback}>
        {verdict && (
          <p>
            {given !== undefined && (
              <strong className={correct ? 'right' : 'wrong'}>
                {correct ? (dragged ? 'Close!' : 'Right.') : 'Not quite.'}
              </strong>
            )}{' '}
            <Prose>{`${verdict.finding} ${why}`}</Prose>
          </p>
        )}
      </div>
    </div>
  );
}
