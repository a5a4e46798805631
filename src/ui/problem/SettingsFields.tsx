import type { JSX } from 'react';
import { choiceOf, keys } from '../../scene/keys';
import { boundaryWords, optionTitles } from '../../scene/methods';
import { SCALAR_ONLY } from '../../scene/notes';
import { panelOf } from '../../scene/panels';
import { uses, type Option } from '../../methods/catalog';
import { involvesSlope } from '../../numerics/problem';
import { isAdaptive } from '../../numerics/integrators';
import { routeOf } from '../../scene/ends';
import type { Reading } from '../../scene/read';
import { wholeJobOf, wholeSystemJobOf } from '../../scene/withheld';
import { useApp } from '../../store/state';
import { Fold } from '../common/Fold';
import { counted, short } from '../common/format';
import { ChoiceField, TextField } from './Field';
import { MeshSize } from './MeshSize';

const hasEffect = ({ scene, general }: Reading, key: Option): boolean =>
  uses(choiceOf(scene, 'method') ?? 'shooting', key) && !(general && SCALAR_ONLY.some((other) => other === key));

/** A setting shows if it has an effect, or if its text was refused. */
const useShown = (key: Option): boolean =>
  useApp(({ reading }) => hasEffect(reading, key) || reading.messages.has(key));

function freeValueName({ scene, source, names }: Reading): string {
  const near = source && routeOf(source, choiceOf(scene, 'direction') ?? 'forward').near;
  if (near && near.value === undefined) return `${names.u}(${near.letter})`;
  return near?.side === 'right' ? `${names.u}′(b)` : 'slope';
}

export function StartFields(): JSX.Element {
  const [slope, slope2, guess] = [useShown('slope'), useShown('slope2'), useShown('guess')];
  const free = useApp(({ reading }) => freeValueName(reading));
  const misnamed = useApp(({ reading }) => reading.messages.has('start'));
  const direct = useApp(({ result }) => result?.finding.direct !== undefined);
  return (
    <div className="group start">
      {slope && <TextField name="slope" label={`Starting ${free}`} />}
      {misnamed && <TextField name="start" />}
      {slope2 && <TextField name="slope2" label={`Second ${free}`} placeholder="the first + 1" />}
      {guess && <TextField name="guess" placeholder={direct ? 'not needed here' : 'a straight line'} />}
    </div>
  );
}

/** Only a condition on the slope needs a rule. */
function BoundaryField(): JSX.Element | false {
  const used = useShown('boundary');
  const matters = useApp(
    ({ reading: { source, messages } }) => messages.has('boundary') || (source && involvesSlope(source)),
  );
  return used && Boolean(matters) && <ChoiceField name="boundary" />;
}

/** The mesh and the tolerance, and each other choice that is in use and not the usual one. */
function gistOf(reading: Reading): string | undefined {
  const job = wholeJobOf(reading) ?? wholeSystemJobOf(reading);
  if (!job) return undefined;
  const { settings } = job;
  const unusual = (key: 'integrator' | 'direction' | 'difference' | 'boundary'): boolean =>
    hasEffect(reading, key) && settings[key] !== keys[key].default;
  return [
    `${settings.N} points`,
    unusual('integrator') && optionTitles[settings.integrator],
    unusual('direction') && `shooting ${settings.direction}`,
    unusual('difference') && `${settings.difference} differences`,
    unusual('boundary') && 'problem' in job && involvesSlope(job.problem) && boundaryWords[settings.boundary],
    `tolerance ${short(settings.tol)}`,
    String(settings.max) !== keys.max.default && `at most ${counted(settings.max, 'step')}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function MeshFields(): JSX.Element {
  const gist = useApp(({ reading }) => gistOf(reading));
  const refused = useApp(({ reading }) =>
    [...reading.messages.keys()].some((key) => panelOf(key) === 'mesh' && key !== 'cut'),
  );
  const [difference, integrator] = [useShown('difference'), useShown('integrator')];
  const direction = useShown('direction');
  const rtol = useApp(({ reading }) => isAdaptive(choiceOf(reading.scene, 'integrator') ?? 'rk4'));
  return (
    <Fold title="Mesh and stopping" gist={gist} needed={refused}>
      <MeshSize />
      {integrator && <ChoiceField name="integrator" />}
      {integrator && rtol && <TextField name="rtol" />}
      {direction && <ChoiceField name="direction" />}
      {difference && <ChoiceField name="difference" />}
      <BoundaryField />
      <TextField name="tol" />
      <TextField name="max" />
    </Fold>
  );
}
