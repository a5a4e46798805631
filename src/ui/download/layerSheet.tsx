import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Layer } from '../plot/Layer';
import type { Mark } from '../plot/marks';
import type { Scale } from '../plot/scale';
import { PALETTE, type Sheet } from './sheet';

/** What the page's theme and style sheet give a layer. */
const STYLE = [
  `svg{${Object.entries(PALETTE)
    .map(([tone, colour]) => `--${tone}:${colour};`)
    .join('')}}`,
  '.plot-layer{stroke-linejoin:round}',
  '.plot-layer text{paint-order:stroke;stroke:var(--paper);stroke-width:4px}',
].join('');

/** Marks without axes, drawn as the page draws them in motion, which is many times faster than plotly. */
export function layerSheet(marks: Mark[], scale: Scale): Sheet {
  const host = document.createElement('div');
  const root = createRoot(host);
  flushSync(() => root.render(<Layer marks={marks} scale={scale} />));
  const layer = new XMLSerializer().serializeToString(host.firstChild as Node);
  root.unmount();
  return { width: scale.width, height: scale.height, markup: `<style>${STYLE}</style>${layer}` };
}
