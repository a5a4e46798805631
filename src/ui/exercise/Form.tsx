import { useEffect, useState, type JSX } from 'react';
import { limits } from '../../scene/keys';
import type { Ask } from '../../scene/question';
import type { Reading } from '../../scene/read';
import { disclose, edit } from '../../store/editing';
import { significant } from '../common/format';
import { PLAIN_TEXT } from '../problem/Field';
import { Refusal } from '../problem/Refusal';
import { AnswerTable, type Entries } from './AnswerTable';
import type { Checking, Marking } from './useMarking';
import { UNANSWERABLE } from './words';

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

interface Props {
  ask: Ask;
  reading: Reading;
  /** The question, all else that its answer depends on, and what a formula should look like. */
  words: { question: string; details: string; formula: string };
  entries: Entries;
  checking: Checking;
  marking: Marking;
}

export function Form({ ask, reading, words, entries, checking, marking }: Props): JSX.Element {
  const text = reading.scene.answer ?? '';
  const [tabular, setTabular] = useState(false);
  const several = entries.count > 1;
  const fits = several && entries.count <= MOST_FIELDS;
  useEffect(() => {
    if (marking.right) disclose();
  }, [marking.right]);
  const field = {
    ...PLAIN_TEXT,
    'aria-label': 'Your answer',
    placeholder:
      ask === 'solution' ? words.formula : several ? `${entries.count} numbers, with ; or spaces between` : 'a number',
    value: text,
    onChange: ({ target }: { target: { value: string } }) => write(target.value),
  };
  return (
    <form
      className="question exercise"
      aria-label="Question"
      onSubmit={(event) => {
        event.preventDefault();
        checking.check();
      }}
    >
      <p className="ask">{words.question}</p>
      <p className="note">{words.details}</p>
      {tabular && fits ? (
        <AnswerTable entries={entries} text={text} onChange={write} />
      ) : several ? (
        <textarea rows={2} {...field} />
      ) : (
        <input type="text" {...field} />
      )}
      {checking.text === undefined && <Refusal name="answer" />}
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
