import type { JSX } from 'react';
import { useApp } from '../../../store/state';
import { TextField } from '../Field';

export function CutField(): JSX.Element | null {
  const usual = useApp(({ reading }) => reading.general?.cut?.usual);
  const refused = useApp(({ reading }) => reading.messages.has('cut'));
  if (usual === undefined && !refused) return null;
  return (
    <div className="group cut">
      <TextField name="cut" placeholder={usual?.toString()} />
    </div>
  );
}
