import type { JSX } from 'react';
import { freeEntries, totalOrder } from '../../../numerics/general/system';
import { choiceOf, labelOf, textOf, written } from '../../../scene/keys';
import type { Reading } from '../../../scene/read';
import { uses } from '../../../methods/catalog';
import { edit } from '../../../store/editing';
import { useApp } from '../../../store/state';
import { Labelled, TextField } from '../Field';
import { GrowingText, useDraft } from '../GrowingText';
import { Refusal } from '../Refusal';
import { formulasExample } from './unknowns';

/** Each free value that is no constant, with where it starts. A constant has its slider. */
function startsText({ general }: Reading): string | undefined {
  const { source, equations, job } = general ?? {};
  if (!source || !equations) return undefined;
  return freeEntries(source)
    .flatMap((j, i) =>
      j < totalOrder(source) ? `${equations.entries[j].name} = ${written(job?.settings.start[i] ?? 0)}` : [],
    )
    .join('; ');
}

/** The name of the only free value, if there is just one. */
function onlyFree({ general }: Reading): string | undefined {
  const [j, another] = general?.source ? freeEntries(general.source) : [];
  return another === undefined ? general?.equations?.entries[j]?.text : undefined;
}

function ListField({ name, placeholder }: { name: 'start' | 'guess'; placeholder?: string }): JSX.Element {
  const [text, keep] = useDraft(useApp((state) => textOf(state.reading.scene, name)));
  return (
    <>
      <Labelled label={labelOf(name)}>
        <GrowingText
          name={name}
          placeholder={placeholder}
          value={text}
          onChange={({ target: { value } }) => {
            edit({ [name]: value });
            keep(value);
          }}
          onBlur={() => keep()}
        />
      </Labelled>
      <Refusal name={name} />
    </>
  );
}

export function StartFields(): JSX.Element {
  const reading = useApp((state) => state.reading);
  const { scene, messages } = reading;
  const method = choiceOf(scene, 'method') ?? 'shooting';
  const starts = startsText(reading);
  const free = onlyFree(reading);
  const hasStart = uses(method, 'slope') && (starts !== '' || Boolean(scene.start));
  return (
    <div className="group start">
      {hasStart && <ListField name="start" placeholder={starts} />}
      {messages.has('slope') && <TextField name="slope" />}
      {((uses(method, 'slope2') && free) || messages.has('slope2')) && (
        <TextField name="slope2" label={`Second ${free ?? 'value'}`} placeholder="the first + 1" />
      )}
      {(uses(method, 'guess') || messages.has('guess')) && (
        <ListField name="guess" placeholder={formulasExample(reading) ?? 'a polynomial'} />
      )}
    </div>
  );
}
