import { useEffect, useState, type JSX } from 'react';
import { fingerprint } from '../../scene/job';
import { limits } from '../../scene/keys';
import type { Ask } from '../../scene/question';
import { wholeJobOf } from '../../scene/withheld';
import { disclose, edit } from '../../store/editing';
import { isCurrent, useApp } from '../../store/state';
import { significant } from '../common/format';
import { PLAIN_TEXT } from '../problem/Field';
import { Refusal } from '../problem/Refusal';
import { AnswerTable } from './AnswerTable';
import { askedIn, useMarking, type Marking } from './useMarking';
import { givenWords, methodWords, questionWords, UNANSWERABLE, type Asked } from './words';

/** More values than this are pasted, not typed. */
const MOST_FIELDS = 30;
const SHOWN_DIGITS = 6;

const write = (answer: string): void => edit({ answer: answer || undefined }, 'stay');

function Verdict({ marking: { right, fault, answerable, failure }, ask }: { marking: Marking; ask: Ask }): JSX.Element {
  const obstacle = failure
    ? `The answer could not be worked out. ${failure}`
    : answerable === false && UNANSWERABLE[ask];
  return (
    <>
      <p role="status" aria-label="Verdict" className="feedback">
        {right && <strong className="right">Right.</strong>}
        {fault && !obstacle && (
          <>
            <strong className="wrong">Not yet.</strong> {fault}
          </>
        )}
      </p>
      {obstacle && (
        <p className="refusal" role="alert">
          {obstacle}
        </p>
      )}
    </>
  );
}

function Answer({ marking: { answer, answerable }, ask }: { marking: Marking; ask: Ask }): JSX.Element | null {
  if (ask === 'solution')
    return answerable ? <p className="note">The solution is drawn dashed. The app knows no formula for it.</p> : null;
  if (!answer) return null;
  const values = answer.slice(0, limits.points).map((value) => significant(value, SHOWN_DIGITS));
  return (
    <p>
      The answer {values.length < answer.length ? 'begins' : 'is'} {values.join('; ')}.
    </p>
  );
}

function Form({ asked }: { asked: Asked }): JSX.Element {
  const { ask, reading, job, k, places } = asked;
  const text = reading.scene.answer ?? '';
  const id = fingerprint([job, k, reading.at, text]);
  const [checked, setChecked] = useState<string>();
  const [tabular, setTabular] = useState(false);
  const marking = useMarking(asked, checked === id ? text : undefined);
  const given = useApp((state) => (isCurrent(state) ? state.result?.history.iterates : undefined));
  const several = places.length > 1;
  const fits = several && places.length <= MOST_FIELDS;
  useEffect(() => {
    if (marking.right) disclose();
  }, [marking.right]);
  const field = {
    ...PLAIN_TEXT,
    'aria-label': 'Your answer',
    placeholder:
      ask === 'solution'
        ? `a formula in ${reading.names.x}`
        : several
          ? `${places.length} numbers, with ; or spaces between`
          : 'a number',
    value: text,
    onChange: ({ target }: { target: { value: string } }) => write(target.value),
  };
  return (
    <form
      className="question exercise"
      aria-label="Question"
      onSubmit={(event) => {
        event.preventDefault();
        setChecked(id);
      }}
    >
      <p className="ask">{questionWords(asked)}</p>
      <p className="note">
        {givenWords(asked, given?.slice(0, k + 1) ?? [])} {methodWords(asked)}
      </p>
      {tabular && fits ? (
        <AnswerTable asked={asked} text={text} onChange={write} />
      ) : several ? (
        <textarea rows={2} {...field} />
      ) : (
        <input type="text" {...field} />
      )}
      {checked !== id && <Refusal name="answer" />}
      <div className="actions">
        <button className="primary">Check</button>
        {fits && (
          <button type="button" className="link" onClick={() => setTabular(!tabular)}>
            {tabular ? 'One field' : 'A table'}
          </button>
        )}
        {reading.withheld && !reading.locked.includes('solution') && (
          <button type="button" className="link" onClick={disclose}>
            Show the answer
          </button>
        )}
      </div>
      <Verdict marking={marking} ask={ask} />
      {!reading.withheld && !marking.right && <Answer marking={marking} ask={ask} />}
    </form>
  );
}

/** A question that the solver marks. */
export function Exercise({ ask }: { ask: Ask }): JSX.Element | null {
  const reading = useApp((state) => state.reading);
  const job = wholeJobOf(reading);
  return job ? <Form asked={askedIn(ask, reading, job)} /> : null;
}
