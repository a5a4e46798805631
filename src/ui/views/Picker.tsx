import type { JSX } from 'react';

interface Props {
  label: string;
  /** The word before it. */
  lead: string;
  options: string[];
  value: number;
  onChange: (value: number) => void;
}

/** One of a list that may be too long for a switch. A list of one leaves nothing to pick. */
export function Picker({ label, lead, options, value, onChange }: Props): JSX.Element | null {
  if (options.length < 2) return null;
  return (
    <label className="view-pick">
      {lead}
      <select aria-label={label} value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {options.map((option, i) => (
          <option key={i} value={i}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}
