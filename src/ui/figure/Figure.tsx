import { useMemo, useState, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { uses } from '../../methods/catalog';
import { methodTitle } from '../../scene/methods';
import { isAsking, isShown, useShown } from '../../store/panels';
import { pointAt } from '../../store/pointing';
import { getState, isCurrent, searchOf, setState, useLive } from '../../store/state';
import { Explained } from '../glossary/Explained';
import { Plot } from '../plot/Plot';
import { framed } from '../plot/viewport';
import { toggleSolution } from '../present/Presenting';
import { captionOf } from './caption';
import { haveMerged } from './errorPlot';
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
  const dragging = useLive((state) => state.dragging !== undefined);
  const tools = useShown('tools');
  // Present has its own button. A link that locks something, or a lesson, means to hide it.
  const revealable = useLive(
    ({ reading: { mode, hidden, locked, withheld, guide } }) =>
      mode === 'full' &&
      hidden.includes('solution') &&
      locked.length === 0 &&
      !withheld &&
      !guide.glossary &&
      !guide.prediction,
  );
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
        <div className="figure-tools">
          {tools && guessable && (
            <button aria-pressed={sketching} onClick={() => setSketchWanted(!sketching)}>
              {sketching ? 'Now draw on the figure' : 'Draw the guess'}
            </button>
          )}
          {revealable && <button onClick={toggleSolution}>Reveal the solution</button>}
          {tools && plain && subject.zoomable && !zoom.viewport && (
            <button onClick={() => setState({ zoomed: !inputs.zoomed })}>
              {inputs.zoomed ? 'Show all solutions' : 'Zoom to the run'}
            </button>
          )}
        </div>
      </div>
      <p className="caption" aria-live={dragging ? 'off' : 'polite'} aria-atomic="true">
        <span>
          <Explained>{caption}</Explained>
        </span>
      </p>
    </figure>
  );
}
