import { useMemo, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { methodTitle } from '../../scene/methods';
import { isCurrent, useApp } from '../../store/state';
import { Plot } from '../plot/Plot';
import type { Scale } from '../plot/scale';
import { captionOf } from './caption';
import { pictureOf } from './picture';
import { subjectOf } from './subject';

export function Figure(): JSX.Element {
  const inputs = useApp(
    useShallow(({ result, search, player: { k, phase, preview } }) => ({ result, search, k, phase, preview })),
  );
  const stale = useApp((state) => !isCurrent(state) && !state.dragging);
  const shown = useMemo(() => {
    const subject = inputs.result && subjectOf(useApp.getState());
    return subject && { ...subject, draw: (scale: Scale) => pictureOf(subject, scale) };
  }, [inputs]);
  const caption = shown ? captionOf(shown.result, shown.position) : '';
  return (
    <figure className={stale ? 'figure stale' : 'figure'} aria-label="Trajectories">
      {shown && (
        <Plot
          frame={shown.frame}
          draw={shown.draw}
          description={`${methodTitle(shown.result.job.settings)}. ${caption}`}
        />
      )}
      <p className="caption" aria-live="polite" aria-atomic="true">
        {caption}
      </p>
    </figure>
  );
}
