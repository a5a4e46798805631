import type { JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { uses, type OwnOption } from '../../methods/catalog';
import { choiceOf, isChoice, labelOf } from '../../scene/keys';
import { methodInWords } from '../../scene/methods';
import { jobOf } from '../../scene/pairing';
import { choose, edit } from '../../store/editing';
import { useApp } from '../../store/state';
import { Check } from '../common/Check';
import { ownKeys, ownOptions } from '../common/ownOptions';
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

/** A whole number, to type or to slide. */
function CountField({ name, range: [least, most] }: { name: OwnOption; range: [number, number] }): JSX.Element {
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

/** The chosen method's own settings, and any whose text was refused. */
const useOwnKeys = (): OwnOption[] =>
  useApp(
    useShallow(({ reading }) =>
      ownKeys.filter((key) => uses(choiceOf(reading.scene, 'method') ?? 'shooting', key) || reading.messages.has(key)),
    ),
  );

export const useHasCounts = (): boolean => useOwnKeys().length > 0;

export function CountFields(): JSX.Element[] {
  const N = useApp(({ reading }) => jobOf(reading)?.settings.N ?? Infinity);
  return useOwnKeys().flatMap((key) => {
    const range = ownOptions[key].slider?.(N);
    return range ? <CountField key={key} name={key} range={range} /> : [];
  });
}

export function OwnChoices(): JSX.Element[] {
  return useOwnKeys().flatMap((key) => (isChoice(key) ? <ChoiceField key={key} name={key} /> : []));
}
