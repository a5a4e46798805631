import type { JSX } from 'react';
import { entriesIn } from '../../scene/question';
import { short } from '../common/format';
import { PLAIN_TEXT } from '../problem/Field';
import type { Asked } from './words';

/** A field for each place. It writes the same text as the one field does. */
export function AnswerTable({
  asked: { places, reading },
  text,
  onChange,
}: {
  asked: Asked;
  text: string;
  onChange: (text: string) => void;
}): JSX.Element {
  const entries = entriesIn(text);
  const write = (index: number, entry: string): void =>
    onChange(places.map((_, i) => (i === index ? entry.replace(/[;\s]/g, '') : (entries[i] ?? ''))).join('; '));
  return (
    <div className="answer-table" role="group" aria-label="Your answer, point by point">
      {places.map((x, i) => (
        <label key={i} className="inline-field">
          {`${reading.names.u}(${short(x, 6)}) =`}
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
