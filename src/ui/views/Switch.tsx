import type { JSX } from 'react';

interface Props<Value extends string> {
  label: string;
  options: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Switch<Value extends string>({ label, options, value, onChange }: Props<Value>): JSX.Element {
  return (
    <div className="switch" role="group" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} aria-pressed={option === value} onClick={() => option === value || onChange(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}
