import { useMemo, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { methodTitle } from '../../scene/methods';
import { isAsking, isShown, useShown } from '../../store/panels';
import { pointAt } from '../../store/pointing';
import { getState, isCurrent, searchOf, useLive, type AppState } from '../../store/state';
import { haveMerged } from '../figure/errorPlot';
import { Overlay } from '../figure/Overlay';
import { PlotSwitch } from '../figure/PlotSwitch';
import { useLinkedZoom } from '../figure/zoom';
import { Plot } from '../plot/Plot';
import { framed } from '../plot/viewport';
import { RunColumn } from './RunColumn';
import { sidesOf, type Side } from './sides';
import { endWords, startWords } from './words';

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
  const plain = useLive((state) => state.reading.plot === 'solution');
  const { settings } = result.job;
  const description = [methodTitle(settings), words, caption].filter(Boolean).join('. ');
  return (
    <RunColumn
      variant={settings}
      start={startWords(result, borrowed)}
      end={ended ? endWords(result) : undefined}
      caption={caption}
    >
      <Plot frame={frame} draw={draw} keeper={zoom} onRead={own ? pointAt : undefined} description={description}>
        {(scale) => own && plain && <Overlay subject={subject} scale={scale} />}
      </Plot>
    </RunColumn>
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
