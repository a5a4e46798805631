import { useEffect, type JSX } from 'react';
import { choose } from '../../store/editing';
import { pause } from '../../store/player';
import { getState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { chooseTheme, useTheme } from '../common/theme';
import { PageTurner } from '../lecture/PageTurner';
import { Heading } from '../shell/Heading';
import { OpenScene } from '../shell/OpenScene';
import { MethodChooser, ViewChooser } from './Choosers';

export function ThemeButton(): JSX.Element {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return <IconButton icon="theme" label={`Switch to the ${other} theme`} onClick={() => chooseTheme(other)} />;
}

export function startPresenting(): void {
  choose({ present: '1' }, 'stay');
  pause();
  // Where full screen is refused, as on an iPhone, presenting fills the window.
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}

const stopPresenting = (): void => choose({ present: undefined }, 'stay');

export function toggleSolution(): void {
  const { hidden, withheld } = getState().reading;
  if (withheld) return;
  const others = hidden.filter((panel) => panel !== 'solution');
  choose({ hide: (others.length < hidden.length ? others : [...hidden, 'solution']).join(';') || undefined }, 'stay');
}

function onKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, target } = event;
  if (key === 'Escape') return stopPresenting();
  const typing = target instanceof Element && target.matches('input[type=text], textarea');
  // A clicker's third button sends B or a full stop.
  if (!/^[b.]$/i.test(key) || ctrlKey || metaKey || typing) return;
  event.preventDefault();
  toggleSolution();
}

/** The strip above the figure: the title, the problem, and what a lecturer may want to switch. */
export function PresentingHeader(): JSX.Element {
  const { hidden, roots, withheld } = useApp((state) => state.reading);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', onKey, { signal });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || stopPresenting(), { signal });
    return () => {
      listening.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  return (
    <header>
      <Heading />
      <div className="tools">
        <div>
          <PageTurner />
          {!withheld && (
            <button className="quiet" title="Key: B" onClick={toggleSolution}>
              {hidden.includes('solution') ? 'Reveal the solution' : 'Hide the solution'}
            </button>
          )}
          <OpenScene unseen />
          <ThemeButton />
          <IconButton icon="close" label="Stop presenting" onClick={stopPresenting} />
        </div>
        <div>
          <MethodChooser />
          {!roots && <ViewChooser />}
        </div>
      </div>
    </header>
  );
}
