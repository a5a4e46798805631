import { methodTitle } from '../../../scene/methods';
import type { AppState } from '../../../store/state';
import { gutterOf, systemSidesOf, zoomedFrames } from '../../general/figure/figureOf';
import { gridOf } from '../../general/figure/grid';
import type { Drawing } from '../../plot/registry';
import { scaleOf, type Size } from '../../plot/scale';
import type { Cell, Titled } from '../figure';
import { NoFile } from '../solved';

/** A sheet cannot scroll, so its type shrinks by this factor until all the plots fit. */
const SMALLER = 0.85;

function cellsOf(plots: Drawing[], size: Size): Cell[] {
  const { columns, heights, scrolls, narrow } = gridOf(plots.length, size);
  if (scrolls) return cellsOf(plots, { ...size, zoom: SMALLER * size.zoom });
  const width = Math.floor(size.width / columns);
  return plots.map(({ frame, draw }, i) => {
    const row = Math.floor(i / columns);
    const gutter = gutterOf(plots.flatMap((plot, j) => (j % columns === i % columns ? plot.frame : [])));
    const stacked = plots.length > 1 ? { gutter, bare: i + columns < plots.length } : undefined;
    const placed = { ...frame, spare: narrow ? undefined : frame.spare, stacked };
    const scale = scaleOf(placed, { width, height: heights[row], zoom: size.zoom });
    return { left: (i % columns) * width, top: row * heights[0], scale, draw };
  });
}

/** The figure of each run on show, with its plots over one x axis. */
export function systemFiguresOf(state: AppState): Titled[] {
  const sides = systemSidesOf(state);
  if (sides.length === 0) throw new NoFile('There is no figure to export.');
  return sides.map(({ subject, plots, caption }) => {
    const zoomed = zoomedFrames(plots, state.reading.window).map((frame, i) => ({ frame, draw: plots[i].draw }));
    return { title: methodTitle(subject.result.job.settings), caption, cellsIn: (size) => cellsOf(zoomed, size) };
  });
}
