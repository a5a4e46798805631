import { useRef, type JSX } from 'react';
import { methodTitle } from '../../../scene/methods';
import type { Viewport } from '../../../scene/window';
import { pointAt } from '../../../store/pointing';
import { useLinkedZoom } from '../../figure/zoom';
import type { Frame } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { useSize } from '../../plot/useSize';
import type { Keeper } from '../../plot/useViewport';
import { gutterOf, viewportOf, zoomedFrames, type Side } from './figureOf';
import { gridOf, type Grid } from './grid';
import { Overlay } from './Overlay';

/** The plots of one run, over one x axis. Only the scene's `own` run has handles. */
export function Plots({ side, own }: { side: Side; own: boolean }): JSX.Element {
  const { subject, plots, caption } = side;
  const { result, choice } = subject;
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const grid = size && gridOf(plots.length, size);
  const zoom = useLinkedZoom();
  const zoomed = zoomedFrames(plots, zoom.viewport);

  function keeperOf(i: number): Keeper {
    function keep(viewport: Viewport | undefined): void {
      const [y, ...further] = zoomed.map((frame, j) => (j === i && viewport ? viewport.y : frame.y.range));
      zoom.keep(viewport && { x: viewport.x, y, further });
    }
    return { viewport: viewportOf(zoom.viewport, plots[i].frame, i), keep };
  }

  function placed(frame: Frame, i: number, { columns, scrolls, narrow }: Grid): Frame {
    if (plots.length === 1) return frame;
    const gutter = gutterOf(zoomed.filter((_, j) => j % columns === i % columns));
    const bare = !scrolls && i + columns < plots.length;
    return { ...frame, spare: narrow ? undefined : frame.spare, stacked: { gutter, bare } };
  }

  const style = grid && {
    gridTemplate: `${grid.heights.map((height) => `${height}px`).join(' ')} / repeat(${grid.columns}, minmax(0, 1fr))`,
  };
  return (
    <div className={plots.length > 1 ? 'plots plot-stack' : 'plots'} ref={box}>
      <div className={grid?.scrolls ? 'plot-grid scrolls' : 'plot-grid'} style={style}>
        {grid &&
          plots.map(({ frame, draw, words }, i) => {
            const told = i === 0 ? [methodTitle(result.job.settings), caption] : [];
            const description = [`${frame.y.title} against ${frame.x.title}`, words, ...told]
              .filter(Boolean)
              .join('. ');
            return (
              <Plot
                key={i}
                frame={placed(frame, i, grid)}
                draw={draw}
                keeper={keeperOf(i)}
                onRead={own && choice.kind !== 'plane' ? pointAt : undefined}
                description={description}
              >
                {(scale) => own && <Overlay subject={subject} entry={choice.entries[i]} scale={scale} />}
              </Plot>
            );
          })}
      </div>
    </div>
  );
}
