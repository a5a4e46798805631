import { useEffect, type JSX } from 'react';
import { choose } from '../../store/editing';
import { pause } from '../../store/player';
import { getState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { Statement } from '../common/Statement';
import { chooseTheme, useTheme } from '../common/theme';
import { OpenScene } from './OpenScene';

export function ThemeButton(): JSX.Element {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return <IconButton icon="theme" label={`Switch to the ${other} theme`} onClick={() => chooseTheme(other)} />;
}

export function startPresenting(): void {
  choose({ present: '1', lesson: undefined, page: undefined }, 'stay');
  pause();
  // Where full screen is refused, as on an iPhone, presenting fills the window.
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}

const stopPresenting = (): void => choose({ present: undefined }, 'stay');

function toggleSolution(): void {
  const { hidden } = getState().reading;
  const others = hidden.filter((panel) => panel !== 'solution');
  choose({ hide: (others.length < hidden.length ? others : [...hidden, 'solution']).join(';') || undefined }, 'stay');
}

/** The strip above the figure: the problem, and the three things that a lecturer may need. */
export function PresentingHeader(): JSX.Element {
  const concealed = useApp((state) => state.reading.hidden.includes('solution'));
  const roots = useApp((state) => state.reading.view === 'roots');
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // A clicker's third button sends B or a full stop.
    addEventListener(
      'keydown',
      ({ key, ctrlKey, metaKey }) =>
        key === 'Escape' ? stopPresenting() : /^[b.]$/i.test(key) && !ctrlKey && !metaKey && toggleSolution(),
      { signal },
    );
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || stopPresenting(), { signal });
    return () => {
      listening.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  return (
    <header>
      <h1 className="unseen">Shoot &amp; Relax</h1>
      <Statement region />
      <div className="tools">
        {!roots && (
          <button className="quiet" title="Key: B" onClick={toggleSolution}>
            {concealed ? 'Reveal the solution' : 'Hide the solution'}
          </button>
        )}
        <OpenScene unseen />
        <ThemeButton />
        <IconButton icon="close" label="Stop presenting" onClick={stopPresenting} />
      </div>
    </header>
  );
}
