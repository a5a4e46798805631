import { useState, type JSX } from 'react';
import { pointsForSpacing } from '../../scene/settings';
import { written } from '../../scene/keys';
import { edit } from '../../store/editing';
import { useApp } from '../../store/state';
import { PLAIN_TEXT } from './Field';

/** The mesh given as h. The scene keeps N, so a spacing must divide the interval. */
export function SpacingField(): JSX.Element {
  const length = useApp(({ reading: { source } }) => source && source.b - source.a);
  const N = useApp((state) => state.reading.job?.settings.N);
  const [draft, setDraft] = useState<{ text: string; refusal?: string; N?: number; length?: number }>();
  // A draft lasts until the mesh is changed from elsewhere.
  const shown = draft && draft.length === length && (draft.N === N || !N) ? draft : undefined;

  function change(text: string): void {
    const points = pointsForSpacing(text, length ?? NaN);
    if (typeof points === 'string') return setDraft({ text, refusal: points, N, length });
    setDraft({ text, N: points, length });
    edit({ N: String(points) });
  }

  return (
    <>
      <label className="field">
        <span>or spacing h</span>
        <input
          {...PLAIN_TEXT}
          aria-invalid={Boolean(shown?.refusal)}
          value={shown?.text ?? (length && N ? written(length / (N - 1)) : '')}
          onChange={({ target }) => change(target.value)}
        />
      </label>
      {shown?.refusal && (
        <div className="refusal" role="alert">
          {shown.refusal}
        </div>
      )}
    </>
  );
}
