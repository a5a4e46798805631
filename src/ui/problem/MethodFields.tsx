import type { JSX } from 'react';
import { uses } from '../../methods/catalog';
import { choiceOf } from '../../scene/keys';
import { methodInWords } from '../../scene/methods';
import { choose } from '../../store/editing';
import { useApp } from '../../store/state';
import { Check } from '../common/Check';
import { Refusal } from './Refusal';

export function DampingField(): JSX.Element {
  const method = useApp(({ reading }) => choiceOf(reading.scene, 'method') ?? 'shooting');
  const wanted = useApp(({ reading }) => choiceOf(reading.scene, 'damping') === 'halving');
  return (
    <>
      <Check label="Damping" checked={wanted} onChange={(on) => choose({ damping: on ? 'halving' : undefined })}>
        Damping: halve a step until it helps
      </Check>
      {wanted && !uses(method, 'damping') && <p className="note">Damping has no effect on {methodInWords(method)}.</p>}
      <Refusal name="damping" />
    </>
  );
}
