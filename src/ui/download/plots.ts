import Plotly from 'plotly.js/lib/core';
import { atRest, type Mark } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { scaleOf, type Scale, type Size } from '../plot/scale';
import { layoutOf, tracesOf } from '../plot/traces';
import { PALETTE, type Sheet } from './sheet';

/** Type large enough for a slide. */
export const ZOOM = 1.45;

const HEIGHT = 640;

/** One plot alone is wide. Several share a wider sheet. */
export const sizeAmong = (count: number): Size => ({ width: count > 1 ? 680 : 960, height: HEIGHT, zoom: ZOOM });

export function printed({ frame, draw }: Drawing, among: number): { marks: Mark[]; scale: Scale } {
  const scale = scaleOf(frame, sizeAmong(among));
  return { marks: atRest(draw(scale)), scale };
}

/** plotly places text by measuring it, so it must not measure the page's own font, which leads each list. */
const inSystemFonts = <T>(layout: T): T =>
  JSON.parse(JSON.stringify(layout), (key, value) => (key === 'family' ? value.replace(/^[^,]*,/, '') : value));

/** Axes and marks, drawn by plotly. */
export async function plotSheet({ marks, scale }: { marks: Mark[]; scale: Scale }): Promise<Sheet> {
  const { width, height } = scale;
  const figure = { data: tracesOf(marks, scale, PALETTE), layout: inSystemFonts(layoutOf(marks, scale, PALETTE)) };
  const url = await Plotly.toImage(figure, { format: 'svg', width, height });
  return { width, height, markup: decodeURIComponent(url.slice(url.indexOf(',') + 1)) };
}
