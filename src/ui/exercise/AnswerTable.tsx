import type { JSX } from 'react';
import { entriesIn } from '../../scene/question';
import { PLAIN_TEXT } from '../problem/Field';
import { placeText, type Asked } from './words';

/** A field for each place. It writes the same text as the one field does. */
export function AnswerTable({
  asked,
  text,
  onChange,
}: {
  asked: Asked;
  text: string;
  onChange: (text: string) => void;
}): JSX.Element {
  const { places, reading } = asked;
  const entries = entriesIn(text);
  const write = (index: number, entry: string): void =>
    onChange(places.map((_, i) => (i === index ? entry.replace(/[;\s]/g, '') : (entries[i] ?? ''))).join('; '));
  return (
    <div className="answer-table" role="group" aria-label="Your answer, point by point">
      {places.map((x, i) => (
        <label key={i} className="inline-field">
          {`${reading.names.u}(${placeText(x, asked)}) =`}
          <input
            type="text"
            {...PLAIN_TEXT}
            value={entries[i] ?? ''}
            onChange={({ target }) => write(i, target.value)}
          />
        </label>
      ))}
    </div>
  );
}
