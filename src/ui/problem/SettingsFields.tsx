import type { JSX } from 'react';
import { choiceOf, type Key } from '../../scene/keys';
import { uses } from '../../scene/methods';
import { useApp } from '../../store/state';
import { ChoiceField, Field } from './Field';
import { Restart } from './Restart';
import { SpacingField } from './SpacingField';

/** A setting shows if the method uses it, or if its text was refused. */
const useShown = (key: Key): boolean =>
  useApp(({ reading }) => uses(choiceOf(reading.scene, 'method') ?? 'shooting', key) || reading.messages.has(key));

export function StartFields(): JSX.Element {
  const [slope, slope2, guess] = [useShown('slope'), useShown('slope2'), useShown('guess')];
  const free = useApp(({ reading }) => (reading.source?.left.beta ? `${reading.names.u}(a)` : 'slope'));
  return (
    <div className="group">
      {slope && <Field name="slope" label={`Starting ${free}`} />}
      {slope2 && <Field name="slope2" label={`Second ${free}`} placeholder="the first + 1" />}
      {guess && <Field name="guess" placeholder="a straight line" />}
      <Restart />
    </div>
  );
}

export function MeshFields(): JSX.Element {
  const [difference, integrator] = [useShown('difference'), useShown('integrator')];
  return (
    <div className="group">
      <h2>Mesh and stopping</h2>
      <Field name="N" />
      <SpacingField />
      {integrator && <ChoiceField name="integrator" />}
      {difference && <ChoiceField name="difference" />}
      <Field name="tol" />
      <Field name="max" />
    </div>
  );
}
