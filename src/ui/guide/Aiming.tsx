import { useEffect, useLayoutEffect, useRef, useState, type JSX } from 'react';
import type { Prediction } from '../../scene/guide';
import { playerAt } from '../../store/player';
import { getState, isCurrent, runOf, setState, subscribe, type AppState } from '../../store/state';
import { Prose } from './Prose';
import { revealPanels } from './reveal';

/** Later trajectories would give the aim away, so the player stays at the miss of the first. */
function holdPlayer({ player, timeline, reading }: AppState): void {
  if (reading.guide.prediction?.kind !== 'aim' || !reading.hidden.includes('player')) return;
  const phase = timeline.given - 1;
  if (player.k > 0 || player.phase !== phase || player.preview || player.playing)
    setState({ player: playerAt({ k: 0, phase }) });
}

/** A ring that sweeps past the target has not hit it. */
function hits(state: AppState, within: number): boolean {
  const first = runOf(state)?.history.iterates.at(0);
  const misses = first && ('misses' in first ? first.misses : 'miss' in first && [first.miss]);
  return Boolean(misses && isCurrent(state) && !state.dragging && misses.every((miss) => Math.abs(miss) <= within));
}

/** Lets the student aim by hand, and says when the shot has hit. */
export function Aiming({ prediction: { prompt, why, within } }: { prediction: Prediction }): JSX.Element {
  const [hit, setHit] = useState(false);
  const feedback = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    holdPlayer(getState());
    return subscribe(holdPlayer);
  }, []);
  useEffect(() => subscribe((state) => hits(state, within) && setHit(true)), [within]);
  useEffect(() => {
    if (!hit) return;
    revealPanels();
    feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [hit]);

  return (
    <div className="question" role="group" aria-label="Aim">
      <p className="ask">
        <Prose>{prompt || 'Drag the ring on the figure until trajectory 0 meets the far condition.'}</Prose>
      </p>
      <div aria-live="polite" className="feedback" ref={feedback}>
        {hit ? (
          <p>
            <strong className="right">A hit!</strong> <Prose>{why}</Prose>
          </p>
        ) : (
          <p className="note">Let go within {within} of it. You can also Tab to the ring, and use the arrow keys.</p>
        )}
      </div>
    </div>
  );
}
