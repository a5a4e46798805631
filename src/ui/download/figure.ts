import { methodTitle } from '../../scene/methods';
import { getState, type AppState } from '../../store/state';
import { figureOf } from '../figure/subject';
import type { Drawing } from '../plot/registry';
import { plotSheet, printed } from './plots';
import { column, padded, row, words, type Sheet } from './sheet';
import { NoFile, solved } from './solved';

export interface Titled extends Drawing {
  title: string;
  caption: string;
}

/** The figures on show in a state. */
export function figuresOf(state: AppState): Titled[] {
  const figure = figureOf(state);
  if (!figure || !state.result) throw new NoFile('There is no figure to export.');
  return [{ ...figure, title: methodTitle(state.result.job.settings) }];
}

/** The figure at the current step. Two that stand side by side need their titles. */
export async function figureSheet(): Promise<Sheet> {
  await solved();
  const figures = figuresOf(getState());
  const plots = await Promise.all(figures.map((figure) => plotSheet(printed(figure, figures.length))));
  if (plots.length === 1) return plots[0];
  return row(plots.map((plot, i) => column([padded(words(figures[i].title, { size: 26, bold: true }), 16, 10), plot])));
}
