import type { JSX } from 'react';
import { Check } from '../../common/Check';
import { useDetail } from './detail';

const LABELS = { allDigits: 'All digits', splitError: 'Split the error' };

export function DetailBox({ name }: { name: keyof typeof LABELS }): JSX.Element {
  const checked = useDetail((detail) => detail[name]);
  return (
    <Check small checked={checked} onChange={(on) => useDetail.setState({ [name]: on })}>
      {LABELS[name]}
    </Check>
  );
}
