import type { JSX, ReactNode } from 'react';
import type { Lockable } from '../../scene/panels';
import { useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { AnswerField } from './AnswerField';
import { MethodGrid } from './MethodGrid';
import { ParameterSlider } from './ParameterSlider';
import { ProblemFields } from './ProblemFields';
import { MeshFields, StartFields } from './SettingsFields';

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

const parts: Record<Lockable, () => JSX.Element | null> = {
  problem: ProblemFields,
  parameters: Parameters,
  method: MethodGrid,
  start: StartFields,
  mesh: MeshFields,
};

export function ProblemPanel(): JSX.Element {
  return (
    <section className="problem" aria-label="Problem">
      {Object.entries(parts).map(([panel, Fields]) => (
        <Part key={panel} panel={panel as Lockable}>
          <Fields />
        </Part>
      ))}
      <AnswerField />
    </section>
  );
}
