import type { JSX } from 'react';
import { useDetail } from './detail';

const LABELS = { allDigits: 'All digits', splitError: 'Split the error' };

export function DetailBox({ name }: { name: keyof typeof LABELS }): JSX.Element {
  const checked = useDetail((detail) => detail[name]);
  return (
    <label className="check note">
      <input type="checkbox" checked={checked} onChange={() => useDetail.setState({ [name]: !checked })} />
      {LABELS[name]}
    </label>
  );
}
