import { useMemo, useState, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { uses } from '../../methods/catalog';
import { methodTitle } from '../../scene/methods';
import { isAsking, isShown, useShown } from '../../store/panels';
import { pointAt } from '../../store/pointing';
import { getState, isCurrent, searchOf, useLive } from '../../store/state';
import { Plot } from '../plot/Plot';
import { framed } from '../plot/viewport';
import { captionOf } from './caption';
import { haveMerged } from './errorPlot';
import { Caption, FigureTools } from './Fittings';
import { GuessSketch } from './GuessSketch';
import { Overlay, useMovable } from './Overlay';
import { PlotSwitch } from './PlotSwitch';
import { plots, subjectOf } from './subject';
import { useLinkedZoom } from './zoom';

export function Figure(): JSX.Element {
  const inputs = useLive(
    useShallow((state) => {
      const { result, answer, zoomed, player } = state;
      return {
        result,
        search: searchOf(state),
        answer,
        zoomed,
        plot: state.reading.plot,
        asking: isAsking(state),
        solution: isShown(state, 'solution'),
        k: player.k,
        phase: player.phase,
        preview: player.preview,
      };
    }),
  );
  const stale = useLive((state) => !isCurrent(state) && !state.dragging);
  const tools = useShown('tools');
  const zoom = useLinkedZoom();
  const [sketchWanted, setSketchWanted] = useState(false);

  const shown = useMemo(() => {
    const subject = inputs.result && subjectOf(getState());
    return subject && { subject, ...plots[inputs.plot](subject, subject.frame) };
  }, [inputs]);
  const movable = useMovable(shown?.subject);
  if (!shown) return <figure className="figure" aria-label="Trajectories" />;

  const { subject, frame, draw, words } = shown;
  const { result, position, asking } = subject;
  const caption = captionOf(result, position, asking);
  const plain = inputs.plot === 'solution';
  const guessable = plain && movable.start && uses(result.job.settings.method, 'guess');
  const sketching = guessable && sketchWanted;
  const description = [methodTitle(result.job.settings), words, caption].filter(Boolean).join('. ');
  return (
    <figure className={stale ? 'figure stale' : 'figure'} aria-label="Trajectories">
      <div className="figure-plot">
        {tools && <PlotSwitch merged={plain && haveMerged(subject, framed(frame, zoom.viewport))} />}
        <Plot frame={frame} draw={draw} keeper={zoom} onRead={pointAt} description={description}>
          {(scale) =>
            sketching ? (
              <GuessSketch result={result} scale={scale} onDone={() => setSketchWanted(false)} />
            ) : (
              plain && <Overlay subject={subject} scale={scale} />
            )
          }
        </Plot>
        <FigureTools zoomable={plain && subject.zoomable && !zoom.viewport}>
          {guessable && (
            <button aria-pressed={sketching} onClick={() => setSketchWanted(!sketching)}>
              {sketching ? 'Now draw on the figure' : 'Draw the guess'}
            </button>
          )}
        </FigureTools>
      </div>
      <Caption>{caption}</Caption>
    </figure>
  );
}
