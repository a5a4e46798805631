import type { JSX, ReactNode } from 'react';
import { useShown } from '../../store/panels';
import { setState, useLive } from '../../store/state';
import { Explained } from '../glossary/Explained';
import { toggleSolution } from '../present/Presenting';

export function Caption({ children }: { children: string }): JSX.Element {
  const dragging = useLive((state) => state.dragging !== undefined);
  return (
    <p className="caption" aria-live={dragging ? 'off' : 'polite'} aria-atomic="true">
      <span>
        <Explained>{children}</Explained>
      </span>
    </p>
  );
}

/** The buttons under the axes. `zoomable` says that framing the run alone makes a difference. */
export function FigureTools({ zoomable, children }: { zoomable: boolean; children?: ReactNode }): JSX.Element {
  const tools = useShown('tools');
  const zoomed = useLive((state) => state.zoomed);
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
  return (
    <div className="figure-tools">
      {tools && children}
      {revealable && <button onClick={toggleSolution}>Reveal the solution</button>}
      {tools && zoomable && (
        <button onClick={() => setState({ zoomed: !zoomed })}>
          {zoomed ? 'Show all solutions' : 'Zoom to the run'}
        </button>
      )}
    </div>
  );
}
