import type { JSX, ReactNode } from 'react';

interface Props {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** Its name, where what it shows is not plain text. */
  label?: string;
  disabled?: boolean;
  small?: boolean;
  children: ReactNode;
}

export function Check({ checked, onChange, label, disabled, small, children }: Props): JSX.Element {
  return (
    <label className={small ? 'check note' : 'check'}>
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
