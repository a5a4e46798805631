import type { JSX } from 'react';
import { entriesIn } from '../../scene/question';
import { PLAIN_TEXT } from '../problem/Field';

/** The numbers that a question asks for. */
export interface Entries {
  count: number;
  nameOf(index: number): string;
}

/** A field for each number. It writes the same text as the one field does. */
export function AnswerTable({
  entries: { count, nameOf },
  text,
  onChange,
}: {
  entries: Entries;
  text: string;
  onChange: (text: string) => void;
}): JSX.Element {
  const names = Array.from({ length: count }, (_, i) => nameOf(i));
  const typed = entriesIn(text);
  const write = (index: number, entry: string): void =>
    onChange(names.map((_, i) => (i === index ? entry.replace(/[;\s]/g, '') : (typed[i] ?? ''))).join('; '));
  return (
    <div className="answer-table" role="group" aria-label="Your answer, point by point">
      {names.map((name, i) => (
        <label key={i} className="inline-field">
          {`${name} =`}
          <input type="text" {...PLAIN_TEXT} value={typed[i] ?? ''} onChange={({ target }) => write(i, target.value)} />
        </label>
      ))}
    </div>
  );
}
