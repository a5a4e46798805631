import type { JSX } from 'react';
import { eigenPatch } from '../../../scene/zero';
import { choose } from '../../../store/editing';
import { useApp } from '../../../store/state';
import { TextField } from '../Field';

export function EigenFields(): JSX.Element | null {
  const { general, scene } = useApp((state) => state.reading);
  const eigenvalue = general?.isEigen && general.equations?.entries.at(-1)?.text;
  if (!eigenvalue) return null;
  return (
    <>
      <TextField name="modes" />
      <button className="link other-conditions" onClick={() => choose(eigenPatch(scene))}>
        Make {eigenvalue} a parameter
      </button>
    </>
  );
}
