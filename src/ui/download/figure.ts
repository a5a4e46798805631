import { methodTitle } from '../../scene/methods';
import { getState, type AppState } from '../../store/state';
import { figureOf } from '../figure/subject';
import { atRest } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { scaleOf, type Scale, type Size } from '../plot/scale';
import { plotSheet, sizeAmong } from './plots';
import { column, moved, padded, row, words, type Sheet } from './sheet';
import { finished, NoFile } from './solved';

/** One plot of a figure, in its place. */
export interface Cell extends Pick<Drawing, 'draw'> {
  left: number;
  top: number;
  scale: Scale;
}

export interface Titled {
  title: string;
  caption: string;
  cellsIn(size: Size): Cell[];
}

/** The figures on show in a state. */
export type Figures = (state: AppState) => Titled[];

export function figuresOf(state: AppState): Titled[] {
  const figure = figureOf(state);
  if (!figure || !state.result) throw new NoFile('There is no figure to export.');
  const { frame, draw, caption } = figure;
  const cellsIn = (size: Size): Cell[] => [{ left: 0, top: 0, scale: scaleOf(frame, size), draw }];
  return [{ title: methodTitle(state.result.job.settings), caption, cellsIn }];
}

/** All of a figure's plots, each drawn by `sheetOf`. */
export async function assembled(figure: Titled, size: Size, sheetOf: (cell: Cell) => Promise<Sheet>): Promise<Sheet> {
  const cells = figure.cellsIn(size);
  const plots = await Promise.all(cells.map(async (cell) => moved(await sheetOf(cell), cell.left, cell.top)));
  return { width: size.width, height: size.height, markup: plots.join('') };
}

/** The figure at the current step. Two that stand side by side need their titles. */
export async function figureSheet(figuresIn: Figures): Promise<Sheet> {
  await finished();
  const figures = figuresIn(getState());
  const drawn = ({ draw, scale }: Cell): Promise<Sheet> => plotSheet({ marks: atRest(draw(scale)), scale });
  const plots = await Promise.all(figures.map((figure) => assembled(figure, sizeAmong(figures.length), drawn)));
  if (plots.length === 1) return plots[0];
  return row(plots.map((plot, i) => column([padded(words(figures[i].title, { size: 26, bold: true }), 16, 10), plot])));
}
