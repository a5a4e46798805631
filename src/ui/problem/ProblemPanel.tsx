import type { JSX, ReactNode } from 'react';
import { isMovable, type Lockable } from '../../scene/panels';
import { useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { Fold } from '../common/Fold';
import { isGuided } from '../guide/GuideIfAny';
import { AnswerField } from './AnswerField';
import { IfGeneral, useGeneral } from './IfGeneral';
import { CountFields, OwnChoices, useHasCounts } from './MethodFields';
import { MethodGrid, MoreMethods } from './MethodGrid';
import { ParameterSlider } from './ParameterSlider';
import { ProblemFields } from './ProblemFields';
import { Restart } from './Restart';
import { MeshFields, StartFields } from './SettingsFields';
import { Task } from './Task';

/** A part of the fields that a link may hide or lock. */
export function Part({ panel, children }: { panel: Lockable; children: ReactNode }): JSX.Element | null {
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

/** The parameters and the method's own number alone, where there are no other fields. One that is locked stands in the problem's statement. */
export function Sliders(): JSX.Element | null {
  const offered = useApp(
    ({ reading }) =>
      reading.parameters.length > 0 && !reading.locked.includes('parameters') && !reading.messages.has('seed'),
  );
  const shown = useShown('parameters');
  const counts = [useHasCounts(), useApp(({ reading }) => isMovable(reading, 'method'))].every(Boolean);
  return (offered && shown) || counts ? (
    <div className="sliders">
      {offered && shown && <Parameters />}
      {counts && (
        <div className="group">
          <CountFields />
        </div>
      )}
    </div>
  ) : null;
}

/** A question has its own field for the answer, and restarting would walk on to one that is kept back. */
function Tools(): JSX.Element | null {
  const answered = useApp(({ reading }) => Boolean(reading.scene.answer));
  if (useApp(({ reading }) => reading.ask ?? reading.withheld)) return null;
  return (
    <Fold title="Check or restart" needed={answered}>
      <IfGeneral part="AnswerField">
        <AnswerField />
      </IfGeneral>
      <Part panel="start">
        <IfGeneral part="Restart">
          <Restart />
        </IfGeneral>
      </Part>
    </Fold>
  );
}

export function ProblemPanel(): JSX.Element {
  const guided = useApp(({ reading }) => isGuided(reading));
  const general = useGeneral();
  const counts = useHasCounts();
  return (
    <section className="problem" aria-label="Fields">
      {!guided && (
        <IfGeneral part="Task" placeholder={<p className="task" />}>
          <Task />
        </IfGeneral>
      )}
      <Part panel="problem">
        <ProblemFields />
      </Part>
      <Part panel="mesh">
        <IfGeneral part="CutField" />
      </Part>
      <Part panel="parameters">
        <Parameters />
      </Part>
      <Part panel="method">
        <MethodGrid />
      </Part>
      {counts && (
        <Part panel="method">
          <div className="group">
            <CountFields />
            <OwnChoices />
          </div>
        </Part>
      )}
      <Part panel="start">
        <IfGeneral part="StartFields">
          <StartFields />
        </IfGeneral>
      </Part>
      {general && (
        <Part panel="problem">
          <Fold title="First-order form">
            <IfGeneral part="FirstOrderForm" />
          </Fold>
        </Part>
      )}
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
