import type { JSX } from 'react';
import { eigenPatch } from '../../../scene/zero';
import { choose } from '../../../store/editing';
import { useApp } from '../../../store/state';
import { Tex } from '../../common/Tex';
import { TextField } from '../Field';

export function EigenFields(): JSX.Element | null {
  const { general, scene } = useApp((state) => state.reading);
  const eigenvalue = general?.isEigen && general.equations?.entries.at(-1)?.text;
  if (!eigenvalue) return null;
  const scale = general.conditions?.find(({ isScale }) => isScale);
  return (
    <>
      <TextField name="modes" />
      {scale && (
        <p className="note">
          Any multiple of a mode is one too, so the methods add <Tex>{scale.tex}</Tex>.
        </p>
      )}
      <button className="link other-conditions" onClick={() => choose(eigenPatch(scene))}>
        Make {eigenvalue} a parameter
      </button>
    </>
  );
}
