import { useEffect, useMemo, useRef, useState, type JSX } from 'react';
import { isClose, questionKinds, type Kind } from '../../lessons/questions';
import type { LessonPage, Question } from '../../lessons/types';
import { patched } from '../../scene/keys';
import { readScene } from '../../scene/read';
import { lessonPageOf } from '../../store/panels';
import { goToEnd, playTo } from '../../store/player';
import { getState, setState, useApp } from '../../store/state';
import { useAnalysis } from '../../store/useAnalysis';
import { Prose } from './Prose';
import { revealPanels } from './turn';

/** Plays as far as the step that was asked about. */
function reveal({ about }: Kind, page: LessonPage): void {
  goToEnd();
  setState((state) => ({ revealed: lessonPageOf(state) }));
  revealPanels(page);
  const { timeline } = getState();
  const stops = {
    step: { k: 0, phase: timeline.phases[0] - 1 },
    next: { k: 1, phase: timeline.given - 1 },
    run: undefined,
  };
  playTo(stops[about]);
}

/** Asks, takes the student's answer, and only then shows the solver's. */
export function Prediction({ question, page }: { question: Question; page: LessonPage }): JSX.Element {
  const { scene } = page;
  const readings = useMemo(
    () => [scene, ...(question.versus ? [patched(scene, question.versus)] : [])].map(readScene),
    [question, scene],
  );
  const jobs = readings.flatMap(({ roots, job }) => roots?.job ?? job ?? []);
  const { output: facts } = useAnalysis('facts', question.ask, jobs, undefined);
  const [given, give] = useState<number>();
  const { options, judge } = questionKinds[question.kind];
  const dragged = options.length === 0;
  const prediction = useApp((state) => state.prediction);
  const feedback = useRef<HTMLDivElement>(null);

  useEffect(() => {
    setState({ prediction: dragged ? readings[0].job?.settings.slope : undefined });
    return () => setState({ prediction: undefined });
  }, [dragged, readings]);

  function answer(value: number | undefined): void {
    if (given !== undefined) return;
    give(value);
    reveal(questionKinds[question.kind], page);
  }

  const verdict = given !== undefined && facts ? judge(facts[0], facts[1]) : undefined;
  const correct = facts && (dragged ? isClose(given ?? NaN, facts[0]) : given === verdict?.right);
  const answered = verdict !== undefined;
  useEffect(() => {
    if (answered) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [answered]);

  return (
    <div className="question" role="group" aria-label="Predict">
      <p className="ask">
        <Prose>{question.ask}</Prose>
      </p>
      {options.map((option, i) => (
        <button
          key={option}
          className={i === verdict?.right ? 'option right' : 'option'}
          aria-pressed={i === given}
          aria-disabled={given !== undefined}
          onClick={() => answer(i)}
        >
          {option}
          {i === verdict?.right && ' ✓'}
        </button>
      ))}
      {dragged && (
        <button
          className="option primary"
          aria-pressed={given !== undefined}
          aria-disabled={given !== undefined}
          onClick={() => answer(getState().prediction)}
        >
          Check my slope, {String(prediction ?? '').replace('-', '−')}
        </button>
      )}
      <div aria-live="polite" className="feedback" ref={feedback}>
        {verdict && (
          <p>
            <strong className={correct ? 'right' : 'wrong'}>
              {correct ? (dragged ? 'Close!' : 'Right.') : 'Not quite.'}
            </strong>{' '}
            <Prose>{`${verdict.finding} ${question.why}`}</Prose>
          </p>
        )}
      </div>
    </div>
  );
}
