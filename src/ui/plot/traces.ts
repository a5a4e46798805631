import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { Palette } from '../common/theme';
import { dashes, LABEL_SIZE, type Axis, type Label, type Mark } from './marks';
import type { Scale } from './scale';
import { thin, type Points } from './thin';

const FONT = '"Source Sans 3 Variable", Helvetica, Arial, sans-serif';

/** Frame heights beyond which a value is cut off, since SVG cannot draw to 1e300. */
const REACH = 1000;

const ON_PAPER = { xref: 'paper', yref: 'paper', showarrow: false, borderpad: 0, borderwidth: 0 };

/** The points of a line that are worth drawing. */
export function drawable(mark: Points, scale: Scale, budget = Math.floor(scale.inner)): Points {
  const { x, y } = mark.x instanceof Float64Array ? thin(mark, budget) : mark;
  const [low, high] = scale.frame.y.range;
  const [least, most] = scale.frame.y.log ? [1e-300, 1e300] : [low - REACH * (high - low), high + REACH * (high - low)];
  return { x, y: Array.from(y, (value) => Math.max(least, Math.min(most, value))) };
}

/** plotly reads tags and entities in text. */
const asText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Placed on the paper rather than on the axes, so that a label may stand in the margin. */
function annotationOf(
  { x, y, text, bold, tone, size = LABEL_SIZE, anchor = 'middle' }: Label,
  scale: Scale,
  palette: Palette,
): object {
  return {
    ...ON_PAPER,
    x: 0,
    y: 1,
    xshift: scale.x.toPixel(x) - scale.margin.l,
    yshift: scale.margin.t - scale.y.toPixel(y),
    xanchor: { start: 'left', middle: 'center', end: 'right' }[anchor],
    yanchor: 'middle',
    text: bold ? `<b>${asText(text)}</b>` : asText(text),
    font: { size: size * scale.zoom, color: palette[tone] },
  };
}

export function tracesOf(marks: Mark[], scale: Scale, palette: Palette): Data[] {
  return marks.flatMap((mark): Data[] => {
    if (mark.kind === 'label') return [];
    const [color, { name, opacity }] = [palette[mark.tone], mark];
    const { x, y } = mark.kind === 'line' ? drawable(mark, scale) : mark;
    const common = { name, opacity, x: Array.from(x), y: Array.from(y) };
    if (mark.kind === 'dots') {
      const outline = { color: mark.hollow ? color : palette.paper, width: (mark.hollow ? 2 : 1) * scale.zoom };
      const marker = { size: mark.size * scale.zoom, color: mark.hollow ? palette.paper : color, line: outline };
      return [{ ...common, mode: 'markers', marker }];
    }
    const dash = mark.dash ? dashes[mark.dash].map((length) => `${length * scale.zoom}px`).join(',') : 'solid';
    return [{ ...common, mode: 'lines', line: { color, width: mark.width * scale.zoom, dash: dash as 'solid' } }];
  });
}

function axisOf({ range, log, whole }: Axis, palette: Palette): Partial<LayoutAxis> {
  const fewDecades = log && range[1] / range[0] < 1e4;
  return {
    type: log ? 'log' : 'linear',
    range: log ? range.map(Math.log10) : [...range],
    ...((whole && range[1] - range[0] < 8) || (fewDecades && range[1] / range[0] > 30) ? { dtick: 1 } : {}),
    fixedrange: true,
    exponentformat: log ? 'power' : 'e',
    gridcolor: palette.grid,
    zerolinecolor: palette.axis,
    zeroline: false,
    showline: true,
    linecolor: palette.axis,
    ticks: 'outside',
    ticklen: 4,
    tickcolor: palette.axis,
    tickangle: 0,
  };
}

export function layoutOf(marks: Mark[], scale: Scale, palette: Palette): Partial<Layout> {
  const { frame, width, height, margin, zoom } = scale;
  const title = (text: string): object => {
    const letter = [...text].length === 1;
    const font = {
      color: palette.ink,
      size: (letter ? 18 : 14) * zoom,
      family: letter ? 'KaTeX_Main, Times, serif' : FONT,
    };
    return {
      text: letter ? `<i>${asText(text)}</i>` : asText(text),
      font,
      ...ON_PAPER,
    };
  };
  return {
    width,
    height,
    margin: { ...margin, pad: 0 },
    showlegend: false,
    paper_bgcolor: palette.paper,
    plot_bgcolor: palette.paper,
    font: { family: FONT, size: 14 * zoom, color: palette.muted },
    xaxis: axisOf(frame.x, palette),
    yaxis: axisOf(frame.y, palette),
    annotations: [
      { ...title(frame.x.title), x: 0.5, y: 0, yanchor: 'bottom', yshift: -margin.b },
      {
        ...title(frame.y.title),
        x: 0,
        y: 1,
        xanchor: 'left',
        yanchor: 'bottom',
        xshift: frame.y.title.length > 1 ? -margin.l + 4 : -8,
      },
      ...marks.flatMap((mark) => (mark.kind === 'label' ? annotationOf(mark, scale, palette) : [])),
    ],
  };
}
