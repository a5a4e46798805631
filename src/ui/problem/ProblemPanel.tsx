import type { JSX, ReactNode } from 'react';
import type { Lockable } from '../../scene/panels';
import { useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { Fold } from '../common/Fold';
import { AnswerField } from './AnswerField';
import { MethodGrid, MoreMethods } from './MethodGrid';
import { ParameterSlider } from './ParameterSlider';
import { ProblemFields } from './ProblemFields';
import { Restart } from './Restart';
import { MeshFields, StartFields } from './SettingsFields';
import { Task } from './Task';

/** A part of the fields that a link may hide or lock. */
function Part({ panel, children }: { panel: Lockable; children: ReactNode }): JSX.Element | null {
  const [shown, locked] = [useShown(panel), useApp((state) => state.reading.locked.includes(panel))];
  return shown ? <fieldset disabled={locked}>{children}</fieldset> : null;
}

function Parameters(): JSX.Element | null {
  const parameters = useApp((state) => state.reading.parameters);
  if (parameters.length === 0) return null;
  return (
    <div className="group">
      {parameters.map((parameter) => (
        <ParameterSlider key={parameter.name} parameter={parameter} />
      ))}
    </div>
  );
}

function Tools(): JSX.Element {
  const answered = useApp(({ reading }) => Boolean(reading.scene.answer));
  return (
    <Fold title="Check or restart" needed={answered}>
      <AnswerField />
      <Part panel="start">
        <Restart />
      </Part>
    </Fold>
  );
}

export function ProblemPanel(): JSX.Element {
  return (
    <section className="problem" aria-label="Fields">
      <Task />
      <Part panel="problem">
        <ProblemFields />
      </Part>
      <Part panel="parameters">
        <Parameters />
      </Part>
      <Part panel="method">
        <MethodGrid />
      </Part>
      <Part panel="start">
        <StartFields />
      </Part>
      <Part panel="method">
        <MoreMethods />
      </Part>
      <Part panel="mesh">
        <MeshFields />
      </Part>
      <Tools />
    </section>
  );
}
