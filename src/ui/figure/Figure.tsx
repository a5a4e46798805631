import { useMemo, useState, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { methodTitle } from '../../scene/methods';
import { uses } from '../../methods/catalog';
import type { Lockable } from '../../scene/panels';
import { sliceOf } from '../../solve/slice';
import { isAsking, isShown } from '../../store/panels';
import { getState, isCurrent, searchOf, setState, useLive } from '../../store/state';
import { Plot } from '../plot/Plot';
import type { Scale } from '../plot/scale';
import { Stencil } from '../stencil/Stencil';
import { BoundaryHandle } from './BoundaryHandle';
import { captionOf } from './caption';
import { GuessHandles, GuessSketch } from './GuessHandles';
import { pictureOf } from './picture';
import { PredictionHandle } from './PredictionHandle';
import { SlopeHandle } from './SlopeHandle';
import { SolutionTargets } from './SolutionTargets';
import { subjectOf } from './subject';

export function Figure(): JSX.Element {
  const inputs = useLive(
    useShallow((state) => {
      const { result, answer, zoomed, player } = state;
      return {
        result,
        search: searchOf(state),
        answer,
        zoomed,
        asking: isAsking(state),
        solution: isShown(state, 'solution'),
        k: player.k,
        phase: player.phase,
        preview: player.preview,
      };
    }),
  );
  const stale = useLive((state) => !isCurrent(state) && !state.dragging);
  const [readable, dragging] = [
    useLive((state) => state.reading.job !== undefined),
    useLive((state) => state.dragging),
  ];
  const [sketching, setSketching] = useState(false);
  const shown = useMemo(() => {
    const subject = inputs.result && subjectOf(getState());
    return subject && { ...subject, draw: (scale: Scale) => pictureOf(subject, scale) };
  }, [inputs]);
  if (!shown) return <figure className="figure" aria-label="Trajectories" />;

  const { result } = shown;
  const slice = sliceOf(result);
  const caption = captionOf(result, shown.position, shown.asking);
  const guesses = uses(result.job.settings.method, 'guess');
  const { locked, hidden } = result.reading;
  const movable = (panel: Lockable): boolean =>
    readable && !shown.asking && !locked.includes(panel) && !hidden.includes(panel);
  const startMatters = movable('start') && !result.finding.direct;
  const guessable = guesses && startMatters;
  return (
    <figure className={stale ? 'figure stale' : 'figure'} aria-label="Trajectories">
      <Plot frame={shown.frame} draw={shown.draw} description={`${methodTitle(result.job.settings)}. ${caption}`}>
        {(scale) => (
          <>
            <Stencil result={result} scale={scale} />
            {guessable && (
              <GuessSketch result={result} scale={scale} byFinger={sketching} onDone={() => setSketching(false)} />
            )}
            {startMatters && !dragging && !sketching && <SolutionTargets subject={shown} scale={scale} />}
            {movable('problem') && <BoundaryHandle end={slice.left} side="left" scale={scale} />}
            {movable('problem') && <BoundaryHandle end={slice.right} side="right" scale={scale} />}
            {startMatters &&
              result.history.iterates.length > 0 &&
              (guesses ? (
                <GuessHandles result={result} scale={scale} />
              ) : (
                <SlopeHandle result={result} scale={scale} />
              ))}
            <PredictionHandle slice={slice} scale={scale} settled={!shown.asking} />
          </>
        )}
      </Plot>
      <div className="actions figure-tools">
        {guessable && (
          <button aria-pressed={sketching} onClick={() => setSketching(!sketching)}>
            {sketching ? 'Now draw on the figure' : 'Draw the guess'}
          </button>
        )}
        {shown.zoomable && (
          <button onClick={() => setState({ zoomed: !inputs.zoomed })}>
            {inputs.zoomed ? 'Show all solutions' : 'Zoom to the run'}
          </button>
        )}
      </div>
      <p className="caption" aria-live={dragging ? 'off' : 'polite'} aria-atomic="true">
        {caption}
      </p>
    </figure>
  );
}
