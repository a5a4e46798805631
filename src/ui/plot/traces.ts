import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { short } from '../common/format';
import type { Palette } from '../common/theme';
import { drawable, drawableDots, isInSight } from './clip';
import { dashes, LABEL_SIZE, type Axis, type Label, type Mark } from './marks';
import { sharedDigits, tickWidth, type Scale } from './scale';
import { signedLog, signedLogTicks } from './signedLog';

const FONT = '"Source Sans 3 Variable", Helvetica, Arial, sans-serif';

const ON_PAPER = { xref: 'paper', yref: 'paper', showarrow: false, borderpad: 0, borderwidth: 0 };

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

/** plotly has no signed logarithmic axis, so it is given the places on one. */
const placesOn = ({ signedLog: core }: Axis, values: ArrayLike<number>): number[] =>
  core ? Array.from(values, signedLog(core)[0]) : Array.from(values);

export function tracesOf(marks: Mark[], scale: Scale, palette: Palette): Data[] {
  return marks.flatMap((mark): Data[] => {
    if (mark.kind === 'label') return [];
    const [color, { name, opacity }] = [palette[mark.tone], mark];
    const { x, y } = (mark.kind === 'line' ? drawable : drawableDots)(mark, scale);
    const common = { name, opacity, x: placesOn(scale.frame.x, x), y: placesOn(scale.frame.y, y) };
    if (mark.kind === 'dots') {
      const outline = { color: mark.hollow ? color : palette.paper, width: (mark.hollow ? 2 : 1) * scale.zoom };
      const marker = { size: mark.size * scale.zoom, color: mark.hollow ? palette.paper : color, line: outline };
      return [{ ...common, mode: 'markers', marker }];
    }
    const dash = mark.dash ? dashes[mark.dash].map((length) => `${length * scale.zoom}px`).join(',') : 'solid';
    return [{ ...common, mode: 'lines', line: { color, width: mark.width * scale.zoom, dash: dash as 'solid' } }];
  });
}

const isLetter = ({ title, symbol }: Axis): boolean => symbol !== undefined || /^.′?$/u.test(title);

function axisOf(axis: Axis, palette: Palette): Partial<LayoutAxis> {
  const { range, log, whole, signedLog: core } = axis;
  const ticks = core ? signedLogTicks(range, core) : undefined;
  const fewDecades = log && range[1] / range[0] < 1e4;
  return {
    type: log ? 'log' : 'linear',
    range: log ? range.map(Math.log10) : placesOn(axis, range),
    ...(ticks && { tickvals: placesOn(axis, ticks), ticktext: ticks.map((tick) => short(tick, 15)) }),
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

/** plotly spaces ticks for short numbers; 0 leaves it to do so. */
const fewerTicks = ({ frame, inner, zoom }: Scale): number =>
  sharedDigits(frame.x.range) > 3 ? Math.max(2, Math.floor(inner / zoom / tickWidth(frame.x) / 1.2)) : 0;

export function layoutOf(marks: Mark[], scale: Scale, palette: Palette): Partial<Layout> {
  const { frame, width, height, margin, zoom } = scale;
  const bare = frame.stacked?.bare;
  const title = (axis: Axis, text = axis.symbol ?? axis.title): object => {
    const letter = isLetter(axis);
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
    xaxis: { ...axisOf(frame.x, palette), nticks: fewerTicks(scale), showticklabels: !bare },
    yaxis: axisOf(frame.y, palette),
    annotations: [
      { ...title(frame.x, bare ? '' : undefined), x: 0.5, y: 0, yanchor: 'bottom', yshift: -margin.b },
      {
        ...title(frame.y),
        x: 0,
        y: 1,
        xanchor: 'left',
        yanchor: 'bottom',
        // A worded title stands over the ticks, clear of the topmost one.
        ...(isLetter(frame.y) ? { xshift: -3 } : { xshift: -margin.l + 4, yshift: 8 * zoom }),
      },
      ...marks.flatMap((mark) =>
        mark.kind === 'label' && isInSight(mark, scale) ? annotationOf(mark, scale, palette) : [],
      ),
    ],
  };
}
