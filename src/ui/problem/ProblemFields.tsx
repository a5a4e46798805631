import type { JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useApp } from '../../store/state';
import { betweenTex, equationsTex } from '../common/Statement';
import { Formula, Tex } from '../common/Tex';
import { Conditions } from './Conditions';
import { EquationField } from './EquationField';
import { TextInput } from './Field';
import { IfGeneral } from './IfGeneral';
import { Refusal } from './Refusal';
import { ZeroNote } from './ZeroNote';

export function ProblemFields(): JSX.Element {
  const understood = useApp(useShallow((state) => equationsTex(state.reading)));
  const between = useApp((state) => betweenTex(state.reading));
  const notes = useApp(useShallow((state) => state.reading.notes));
  const visit = useApp((state) => state.visit);
  return (
    <div className="group">
      <EquationField />
      <Refusal name="f" />
      {understood.length > 0 && (
        <div className={understood.length > 1 ? 'several' : undefined}>
          {understood.map((tex, i) => (
            <Formula className="understood" key={i}>
              {tex}
            </Formula>
          ))}
        </div>
      )}
      {notes.map((note) => (
        <p className="note" key={note}>
          {note}
        </p>
      ))}
      <div className="inline-field interval">
        <TextInput name="a" />
        <Tex>{between}</Tex>
        <TextInput name="b" />
      </div>
      <Refusal name="a" prefix="Start" />
      <Refusal name="b" prefix="End" />
      <Conditions key={visit} />
      <IfGeneral part="EigenFields" />
      <ZeroNote />
    </div>
  );
}
