import type { JSX } from 'react';
import { uses, type Option } from '../../methods/catalog';
import { DEGREE } from '../../methods/thresholds';
import { choiceOf, labelOf } from '../../scene/keys';
import { methodInWords } from '../../scene/methods';
import { jobOf } from '../../scene/pairing';
import { choose, edit } from '../../store/editing';
import { useApp } from '../../store/state';
import { Check } from '../common/Check';
import { dragUntilReleased } from '../common/sliderDrag';
import { Explained } from '../glossary/Explained';
import { ChoiceField, TextInput } from './Field';
import { Refusal } from './Refusal';

export function DampingField(): JSX.Element {
  const method = useApp(({ reading }) => choiceOf(reading.scene, 'method') ?? 'shooting');
  const wanted = useApp(({ reading }) => choiceOf(reading.scene, 'damping') === 'halving');
  return (
    <>
      <Check label="Damping" checked={wanted} onChange={(on) => choose({ damping: on ? 'halving' : undefined })}>
        Damping <small>(halve a bad step)</small>
      </Check>
      {wanted && !uses(method, 'damping') && <p className="note">Damping has no effect on {methodInWords(method)}.</p>}
      <Refusal name="damping" />
    </>
  );
}

interface CountProps {
  name: 'segments' | 'degree';
  least: number;
  /** Where the slider ends. More can be typed. */
  most: number;
}

/** A whole number, to type or to slide. */
function CountField({ name, least, most }: CountProps): JSX.Element {
  const value = useApp(({ reading }) => jobOf(reading)?.settings[name] ?? least);
  return (
    <>
      <div className="parameter inline-field">
        <span>
          <Explained>{labelOf(name)}</Explained>
        </span>
        <TextInput name={name} />
        <input
          type="range"
          aria-label={labelOf(name)}
          min={least}
          max={most}
          value={value}
          onPointerDown={dragUntilReleased}
          onChange={({ target }) => edit({ [name]: target.value }, 'end')}
        />
      </div>
      <Refusal name={name} />
    </>
  );
}

/** Whether the chosen method has a setting, or its text was refused. */
const useHas = (key: Option): boolean =>
  useApp(({ reading }) => uses(choiceOf(reading.scene, 'method') ?? 'shooting', key) || reading.messages.has(key));

export function useHasCounts(): boolean {
  return [useHas('segments'), useHas('degree'), useHas('points')].includes(true);
}

export function CountFields(): JSX.Element {
  const [segments, degree] = [useHas('segments'), useHas('degree')];
  const steps = useApp(({ reading }) => (jobOf(reading)?.settings.N ?? Infinity) - 1);
  return (
    <>
      {segments && <CountField name="segments" least={1} most={Math.min(24, steps)} />}
      {degree && <CountField name="degree" least={DEGREE.least} most={48} />}
    </>
  );
}

export function PointsField(): JSX.Element | false {
  return useHas('points') && <ChoiceField name="points" />;
}
