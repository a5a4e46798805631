import { useEffect, useMemo, useRef, useState, type JSX } from 'react';
import type { Facts } from '../../analysis/facts';
import { isClose, questionKinds, type QuestionKind } from '../../lessons/questions';
import type { Prediction as Asked } from '../../scene/guide';
import { fingerprint } from '../../scene/job';
import { readScene, type Reading } from '../../scene/read';
import { useSystemAnalysis } from '../../store/general/useSystemAnalysis';
import { isAsking } from '../../store/panels';
import { getState, setState, useApp } from '../../store/state';
import { useAnalysis } from '../../store/useAnalysis';
import { Prose } from './Prose';
import { revealPrediction } from './reveal';

/** Of the scene's own run, and of the one that it is compared with. Nothing until they are known. */
function useFacts(reading: Reading): Facts[] | undefined {
  const { scalars, systems, id } = useMemo(() => {
    const { against } = reading.guide.prediction ?? {};
    const readings = [reading, ...(against ? [readScene({ ...reading.scene, ...against })] : [])];
    const ofSystem = reading.general && !reading.roots;
    const scalars = ofSystem ? undefined : readings.flatMap(({ roots, job }) => (roots ? roots.job : job) ?? []);
    const systems = ofSystem ? readings.flatMap(({ general }) => general?.job ?? []) : undefined;
    return { scalars, systems, id: fingerprint(scalars ?? systems) };
  }, [reading]);
  const ofScalars = useAnalysis('facts', id, scalars, undefined);
  const ofSystems = useSystemAnalysis('facts', id, systems, undefined, 'marking');
  const { output, fresh } = systems ? ofSystems : ofScalars;
  return fresh ? output : undefined;
}

/** Asks, takes the student's answer, and only then shows the solver's. */
export function Prediction({ kind, prediction }: { kind: QuestionKind; prediction: Asked }): JSX.Element | null {
  const reading = useApp((state) => state.reading);
  const asking = useApp(isAsking);
  // The answer is about the scene as it was asked, whatever is tried afterwards.
  const [asked, setAsked] = useState(reading);
  if (asking && asked !== reading) setAsked(reading);
  const facts = useFacts(asked);
  const [given, give] = useState<number>();
  const { options, judge, fits, prompt } = questionKinds[kind];
  const dragged = options.length === 0;
  const slope = useApp((state) => state.prediction);
  const start = asked.job?.settings.slope;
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
