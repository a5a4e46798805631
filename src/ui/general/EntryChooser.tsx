import type { JSX } from 'react';
import './entryChooser.css';

interface Props {
  label: string;
  options: { entry: number; text: string }[];
  value: number;
  onChange: (entry: number) => void;
}

/** Chooses which entry of z a plot draws, where there is a choice. It lies in the plot's corner. */
export function EntryChooser({ label, options, value, onChange }: Props): JSX.Element | null {
  if (options.length < 2) return null;
  return (
    <select
      className="switch entry-chooser"
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
    >
      {options.map(({ entry, text }) => (
        <option key={entry} value={entry}>
          {text}
        </option>
      ))}
    </select>
  );
}
