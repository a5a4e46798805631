import { useState, type JSX } from 'react';
import { limits } from '../../scene/keys';
import { plainSeed } from '../../scene/random';
import { choose } from '../../store/editing';
import { useApp } from '../../store/state';
import { PLAIN_TEXT } from '../problem/Field';

/** Asks whose variant to draw, and then says so. */
export function Seed(): JSX.Element {
  const seed = useApp(({ reading }) => plainSeed(reading.scene.seed ?? ''));
  const [text, setText] = useState(seed);
  if (seed) {
    return (
      <p className="note seed">
        The variant for “{seed}”.{' '}
        <button className="link" onClick={() => choose({ seed: undefined, answer: undefined })}>
          Change
        </button>
      </p>
    );
  }
  return (
    <form
      className="question"
      onSubmit={(event) => {
        event.preventDefault();
        choose({ seed: plainSeed(text) });
      }}
    >
      <p className="ask">
        Each student gets their own numbers. Type your student number or name, as your lecturer asked.
      </p>
      <div className="inline-field">
        <input
          type="text"
          {...PLAIN_TEXT}
          aria-label="Seed: your student number or name"
          maxLength={limits.title}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button className="primary">Start</button>
      </div>
    </form>
  );
}
