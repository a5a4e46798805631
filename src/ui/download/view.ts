import { useLayout } from '../../store/layout';
import { isShown } from '../../store/panels';
import { getState } from '../../store/state';
import { drawingsIn } from '../plot/registry';
import { legendOf } from './legend';
import { plotSheet, printed } from './plots';
import { withProgress } from './progress';
import { padded, row, type Sheet } from './sheet';
import { finished, NoFile } from './solved';
import { tableSheet } from './table';

const LOOK_AGAIN_MS = 100;

const isBusy = (view: Element): boolean =>
  view.matches('.stale, :empty') || view.querySelector('.stale') !== null || view.textContent.startsWith('Working…');

/** A view keeps its numbers to itself, so only the page tells when they are there. */
async function finishedView(signal: AbortSignal): Promise<Element> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
    signal.throwIfAborted();
    const view = document.querySelector('[aria-label=View]');
    if (!view) throw new NoFile('There is no view on show to export.');
    if (!isBusy(view)) return view;
  }
}

/** The plots of the open view, as they are zoomed, or else its table. */
export async function viewSheet(): Promise<Sheet> {
  const state = getState();
  if (!state.reading.roots) await finished();
  else if (!state.reading.roots.job) throw new NoFile('There is nothing to export, because this scene cannot be read.');
  if (!state.reading.roots && !isShown(state, 'views')) throw new NoFile('This scene hides its views.');
  // A view that is folded away, or behind a phone's tab, has not been computed.
  useLayout.setState({ pane: 'views', rightFolded: false });
  const view = await withProgress('Waiting for the view', finishedView);
  const plots = drawingsIn(view).map((drawing, _, all) => printed(drawing, all.length));
  const sheets = await Promise.all(plots.map(async (plot) => [await plotSheet(plot), ...legendOf(plot.marks)]));
  if (sheets.length > 0) return padded(row(sheets.flat(), 16), 16);
  const table = view.querySelector('table');
  if (!table) throw new NoFile('This view has no plot or table for this scene.');
  return tableSheet(table);
}
