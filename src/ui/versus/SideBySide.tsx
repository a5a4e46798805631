import { useMemo, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { methodTitle } from '../../scene/methods';
import { isAsking, isShown, useShown } from '../../store/panels';
import { pointAt } from '../../store/pointing';
import { getState, isCurrent, searchOf, useLive, type AppState } from '../../store/state';
import { toned } from '../common/theme';
import { haveMerged } from '../figure/errorPlot';
import { Overlay } from '../figure/Overlay';
import { PlotSwitch } from '../figure/PlotSwitch';
import { useLinkedZoom } from '../figure/zoom';
import { Explained } from '../glossary/Explained';
import { Plot } from '../plot/Plot';
import { framed } from '../plot/viewport';
import { toneOf } from '../presenters/table';
import { sidesOf, type Side } from './sides';
import { endWords, startWords } from './words';
import './versus.css';

/** All that the two pictures depend on. */
function inputsOf(state: AppState): unknown[] {
  const { result, answer, zoomed, reading, player } = state;
  const shown = [reading.plot, isAsking(state), isShown(state, 'solution')];
  return [result, searchOf(state), answer, zoomed, ...shown, player.k, player.phase, player.preview];
}

/** The scene's own run has the handles, as it has when it stands alone. */
function Run({ side, own, borrowed }: { side: Side; own: boolean; borrowed: boolean }): JSX.Element {
  const { subject, frame, draw, caption, words, ended } = side;
  const { result } = subject;
  const zoom = useLinkedZoom();
  const dragging = useLive((state) => state.dragging !== undefined);
  const plain = useLive((state) => state.reading.plot === 'solution');
  const told = useShown('outcome') && ended;
  const title = methodTitle(result.job.settings);
  const description = [title, words, caption].filter(Boolean).join('. ');
  return (
    <div className="run" role="group" aria-label={title} style={toned(toneOf(result.job.settings))}>
      <p className="run-name">{title}</p>
      <p className="run-state">
        <span>
          <Explained>{startWords(result, borrowed)}</Explained>
        </span>{' '}
        {told && <strong>{endWords(result)}</strong>}
      </p>
      <Plot frame={frame} draw={draw} keeper={zoom} onRead={own ? pointAt : undefined} description={description}>
        {(scale) => own && plain && <Overlay subject={subject} scale={scale} />}
      </Plot>
      <p className="caption" aria-live={dragging ? 'off' : 'polite'} aria-atomic="true">
        <span>
          <Explained>{caption}</Explained>
        </span>
      </p>
    </div>
  );
}

export default function SideBySide(): JSX.Element {
  const inputs = useLive(useShallow(inputsOf));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the inputs stand for the state
  const sides = useMemo(() => sidesOf(getState()), [inputs]);
  const stale = useLive((state) => !isCurrent(state) && !state.dragging);
  const plain = useLive((state) => state.reading.plot === 'solution');
  const borrowed = useLive((state) => state.result?.beside?.borrowsStart === true);
  const { viewport } = useLinkedZoom();
  const tools = useShown('tools');
  const merged = plain && sides.every(({ subject, frame }) => haveMerged(subject, framed(frame, viewport)));
  return (
    <figure className={stale ? 'figure versus stale' : 'figure versus'} aria-label="Trajectories">
      {tools && <PlotSwitch merged={merged} />}
      <div className="runs">
        {sides.map((side, n) => (
          <Run key={n} side={side} own={n === 0} borrowed={n > 0 && borrowed} />
        ))}
      </div>
    </figure>
  );
}
