import { useMemo, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { methodTitle } from '../../scene/methods';
import { isCurrent, searchOf, setState, useApp } from '../../store/state';
import { Plot } from '../plot/Plot';
import type { Scale } from '../plot/scale';
import { captionOf } from './caption';
import { pictureOf } from './picture';
import { SolutionTargets } from './SolutionTargets';
import { subjectOf } from './subject';

export function Figure(): JSX.Element {
  const inputs = useApp(
    useShallow((state) => {
      const {
        result,
        answer,
        zoomed,
        player: { k, phase, preview },
      } = state;
      return { result, search: searchOf(state), answer, zoomed, k, phase, preview };
    }),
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
        >
          {(scale) => <SolutionTargets subject={shown} scale={scale} />}
        </Plot>
      )}
      {shown?.zoomable && (
        <div className="actions figure-tools">
          <button onClick={() => setState({ zoomed: !inputs.zoomed })}>
            {inputs.zoomed ? 'Show all solutions' : 'Zoom to the run'}
          </button>
        </div>
      )}
      <p className="caption" aria-live="polite" aria-atomic="true">
        {caption}
      </p>
    </figure>
  );
}
