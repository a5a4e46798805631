import { endOf } from '../../store/player';
import { getState, type AppState } from '../../store/state';
import type { Scale } from '../plot/scale';
import { assembled, type Figures, type Titled } from './figure';
import { Gif } from './gif';
import { layerSheet } from './layerSheet';
import { plotSheet } from './plots';
import { withProgress } from './progress';
import { column, contextOf, moved, paint, PALETTE, paragraph, row, words, type Sheet } from './sheet';
import { finished } from './solved';
import { storyboard, type Moment } from './storyboard';

/** The shape of a slide. */
const SLIDE = { width: 1280, height: 720 };
const MARGIN = 24;
const HEAD = 44;
const ZOOM = 1.6;

function counter({ timeline }: AppState, { k, skipped }: Moment): string {
  const place = timeline.names?.[k] ?? `k = ${k}`;
  if (!skipped) return place;
  const [from, to] = skipped;
  return `${place}, leaving out ${from === to ? from : `${from} to ${to}`}`;
}

/** Draws the slides of one state. The plots keep their size, with room below for the longest caption. */
function slidesOf(figuresOf: Figures, state: AppState, moments: Moment[]): (moment: Moment) => Promise<Sheet> {
  const places = new Map<string, Titled[]>();
  for (const { k, phase } of moments.filter(({ t }) => t === 1))
    places.set(`${k} ${phase}`, figuresOf({ ...state, player: { k, phase, playing: false, preview: false } }));
  const all = [...places.values()];
  const count = all[0].length;
  const width = (SLIDE.width - (count + 1) * MARGIN) / count;
  const size = count > 1 ? 22 : 26;
  const captionOf = ({ caption }: Titled): Sheet => paragraph(caption, { size }, width);
  const captionHeight = Math.max(...all.flat().map((figure) => captionOf(figure).height));
  // Two titles leave no room for the counter, which then has a line of its own.
  const top = MARGIN + (count > 1 ? HEAD / 2 : 0);
  const height = SLIDE.height - top - HEAD - captionHeight - MARGIN;

  const axes = new Map<string, Sheet>();
  async function axesOf(scale: Scale): Promise<Sheet> {
    const id = JSON.stringify([scale.frame, scale.height]);
    const sheet = axes.get(id) ?? (await plotSheet({ marks: [], scale }));
    axes.set(id, sheet);
    return sheet;
  }

  async function panelOf(figure: Titled, t: number): Promise<Sheet> {
    const plot = await assembled(figure, { width, height, zoom: ZOOM }, async ({ draw, scale }) => {
      const { still, moving, above = [] } = draw(scale);
      const layer = layerSheet([...still, ...(moving?.(t) ?? []), ...above], scale);
      return { ...layer, markup: (await axesOf(scale)).markup + layer.markup };
    });
    return column([{ ...words(figure.title, { size, bold: true }), height: HEAD }, plot, captionOf(figure)]);
  }

  return async (moment) => {
    const figures = places.get(`${moment.k} ${moment.phase}`) as Titled[];
    const panels = await Promise.all(figures.map((figure) => panelOf(figure, moment.t)));
    const place = words(counter(state, moment), { size, colour: PALETTE.muted });
    const markup =
      moved(row(panels, MARGIN), MARGIN, top) +
      moved(place, SLIDE.width - MARGIN - place.width, count > 1 ? MARGIN / 2 : MARGIN);
    return { ...SLIDE, markup };
  };
}

/** The run as it stands when this is called, as a GIF. The page gets its turn between frames. */
export function animation(figuresOf: Figures): Promise<Uint8Array<ArrayBuffer>> {
  return withProgress('Drawing the animation', async (signal, report) => {
    await finished();
    const state = getState();
    // A lesson that waits for a prediction ends early.
    const end = endOf(state);
    const moments = storyboard([...state.timeline.phases.slice(0, end.k), end.phase + 1]);
    const slideAt = slidesOf(figuresOf, state, moments);
    const context = contextOf(SLIDE.width, SLIDE.height);
    const gif = new Gif();
    for (const [i, moment] of moments.entries()) {
      await paint(await slideAt(moment), context);
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      gif.add(context.getImageData(0, 0, SLIDE.width, SLIDE.height), moment.ms);
      report((i + 1) / moments.length);
    }
    return gif.finish();
  });
}
