import type { JSX } from 'react';
import { useShown } from '../../store/panels';
import { following, goTo, lastIteration, next, preceding, previous, togglePlay } from '../../store/player';
import { setState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export function Player(): JSX.Element | null {
  const shown = useShown('player');
  const [k, playing] = [useApp((state) => state.player.k), useApp((state) => state.player.playing)];
  const [atStart, atEnd] = [useApp((state) => !preceding(state)), useApp((state) => !following(state))];
  const [last, speed] = [useApp(lastIteration), useApp((state) => state.speed)];
  const name = useApp((state) => state.timeline.names?.[state.player.k]);
  if (!shown) return null;
  return (
    <div className="player">
      <IconButton icon="previous" label="Previous step" onClick={previous} idle={atStart} />
      <IconButton
        icon={playing ? 'pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        onClick={togglePlay}
        className="primary"
      />
      <IconButton icon="next" label="Next step" onClick={next} idle={atEnd} />
      <input
        type="range"
        aria-label="Iteration"
        min={0}
        max={last}
        value={k}
        aria-valuenow={k}
        aria-valuetext={name}
        onChange={({ target }) => goTo(Number(target.value))}
      />
      <span className="counter" aria-hidden="true">
        {name ?? (
          <>
            <i>k</i> = {k} <span>of {last}</span>
          </>
        )}
      </span>
      <select aria-label="Speed" value={speed} onChange={({ target }) => setState({ speed: Number(target.value) })}>
        {SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
    </div>
  );
}
