import { useState, type JSX } from 'react';
import { patched, textOf, written } from '../../scene/keys';
import { meshIn, meshText, type MeshForm } from '../../scene/mesh';
import { jobOf } from '../../scene/pairing';
import { readScene } from '../../scene/read';
import { edit } from '../../store/editing';
import { getState, useApp } from '../../store/state';
import { Labelled, PLAIN_TEXT } from './Field';
import { Refusal } from './Refusal';

const labels: Record<MeshForm, string> = {
  count: 'Mesh points N',
  intervals: 'or intervals',
  spacing: 'or spacing h',
};

/** One mesh in three fields. The scene keeps the number of points, or else the text that gives none. */
export function MeshSize(): JSX.Element {
  const text = useApp((state) => textOf(state.reading.scene, 'N'));
  const refused = useApp((state) => state.reading.messages.has('N'));
  const length = useApp(({ reading: { source, general } }) => {
    const frame = source ?? (general?.source?.ends ? undefined : general?.source);
    return frame && frame.b - frame.a;
  });
  const N = useApp((state) => jobOf(state.reading)?.settings.N);
  // What is being typed shows until the mesh is changed from elsewhere.
  const [draft, setDraft] = useState<{ form: MeshForm; value: string; text: string; length?: number }>();
  const typed = draft?.text === text && draft.length === length ? draft : meshIn(text);
  const computed = { count: N, intervals: N && N - 1, spacing: N && length && written(length / (N - 1)) };

  function change(form: MeshForm, value: string): void {
    const asTyped = meshText(form, value);
    const points =
      form === 'count' ? undefined : jobOf(readScene(patched(getState().reading.scene, { N: asTyped })))?.settings.N;
    const text = String(points ?? asTyped);
    setDraft({ form, value, text, length });
    edit({ N: text });
  }

  return (
    <>
      {(Object.keys(labels) as MeshForm[]).map((form) => (
        <Labelled label={labels[form]} key={form}>
          <input
            type="text"
            {...PLAIN_TEXT}
            aria-label={labels[form]}
            aria-invalid={refused && typed.form === form}
            aria-describedby={refused ? 'refusal-N' : undefined}
            value={typed.form === form ? typed.value : (computed[form] ?? '')}
            onChange={({ target }) => change(form, target.value)}
          />
        </Labelled>
      ))}
      <Refusal name="N" />
    </>
  );
}
