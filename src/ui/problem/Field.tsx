import type { JSX, ReactNode } from 'react';
import { choiceOf, keys, labelOf, textOf, type ChoiceKey } from '../../scene/keys';
import { optionTitles } from '../../scene/methods';
import { choose, edit } from '../../store/editing';
import { isLocked } from '../../store/panels';
import type { Opening } from '../../store/running';
import { useApp } from '../../store/state';
import { Explained } from '../glossary/Explained';
import { Refusal } from './Refusal';

/** Keeps phones from correcting and capitalising maths. */
export const PLAIN_TEXT = {
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
};

interface InputProps {
  /** The scene's key. */
  name: string;
  label?: string;
  placeholder?: string;
  opening?: Opening;
}

export function TextInput({ name, label = labelOf(name), placeholder, opening }: InputProps): JSX.Element {
  const text = useApp((state) => textOf(state.reading.scene, name));
  const refused = useApp((state) => state.reading.messages.has(name));
  const locked = useApp((state) => isLocked(state, name));
  return (
    <input
      disabled={locked}
      type="text"
      {...PLAIN_TEXT}
      aria-label={label}
      aria-invalid={refused}
      aria-describedby={refused ? `refusal-${name}` : undefined}
      placeholder={placeholder}
      value={text}
      onChange={({ target }) => edit({ [name]: target.value }, opening)}
    />
  );
}

/** A line for one control, which carries the label as its own name: a term in the label may be a button. */
export function Labelled({ label, children }: { label: string; children: ReactNode }): JSX.Element {
  return (
    <div className="field">
      <span>
        <Explained>{label}</Explained>
      </span>
      {children}
    </div>
  );
}

/** A labelled line for one key, with its message below. */
export function TextField(input: InputProps): JSX.Element {
  return (
    <>
      <Labelled label={input.label ?? labelOf(input.name)}>
        <TextInput {...input} />
      </Labelled>
      <Refusal name={input.name} />
    </>
  );
}

export function ChoiceField({ name }: { name: ChoiceKey }): JSX.Element {
  const text = useApp(({ reading: { scene } }) => choiceOf(scene, name) ?? textOf(scene, name));
  const choices: readonly string[] = keys[name].choices;
  return (
    <>
      <Labelled label={keys[name].label}>
        <select aria-label={keys[name].label} value={text} onChange={({ target }) => choose({ [name]: target.value })}>
          {[...new Set([...choices, text])].map((choice) => (
            <option key={choice} value={choice}>
              {choices.includes(choice) ? (optionTitles[choice] ?? choice) : choice}
            </option>
          ))}
        </select>
      </Labelled>
      <Refusal name={name} />
    </>
  );
}
