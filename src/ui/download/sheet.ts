import { palettes } from '../common/theme';

/** A piece of a picture for a slide: SVG markup, which starts at the origin. */
export interface Sheet {
  width: number;
  height: number;
  markup: string;
}

export interface Type {
  size: number;
  colour?: string;
  bold?: boolean;
}

export const PALETTE = palettes.light;

/** A file cannot take the page's fonts along, and every system has one of these widths. */
const FONT = 'Helvetica, Arial, sans-serif';

const LEADING = 1.3;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const gauge = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

function widthOf(text: string, { size, bold }: Type): number {
  gauge.font = `${bold ? 'bold' : ''} ${size}px ${FONT}`;
  return Math.ceil(gauge.measureText(text).width);
}

export const moved = ({ markup }: Sheet, x: number, y: number): string =>
  `<g transform="translate(${x} ${y})">${markup}</g>`;

export function words(text: string, type: Type): Sheet {
  const { size, colour = PALETTE.ink, bold } = type;
  return {
    width: widthOf(text, type),
    height: Math.round(LEADING * size),
    markup: `<text y="${size}" font-size="${size}" fill="${colour}"${bold ? ' font-weight="bold"' : ''}>${escaped(text)}</text>`,
  };
}

export function paragraph(text: string, type: Type, width: number): Sheet {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, type) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return column(lines.map((line) => words(line, type)));
}

export function row(sheets: Sheet[], gap = 0): Sheet {
  let x = -gap;
  const markup = sheets.map((sheet) => moved(sheet, (x += gap + sheet.width) - sheet.width, 0)).join('');
  return { width: Math.max(0, x), height: Math.max(0, ...sheets.map(({ height }) => height)), markup };
}

export function column(sheets: Sheet[], gap = 0): Sheet {
  let y = -gap;
  const markup = sheets.map((sheet) => moved(sheet, 0, (y += gap + sheet.height) - sheet.height)).join('');
  return { width: Math.max(0, ...sheets.map(({ width }) => width)), height: Math.max(0, y), markup };
}

export const padded = (sheet: Sheet, x: number, y = x): Sheet => ({
  width: sheet.width + 2 * x,
  height: sheet.height + 2 * y,
  markup: moved(sheet, x, y),
});

export const svgOf = ({ width, height, markup }: Sheet): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}">` +
  // Where the system's type is wider than the page's, a label may reach a little beyond its plot.
  '<style>svg svg{overflow:visible}</style>' +
  `<rect width="${width}" height="${height}" fill="${PALETTE.paper}"/>${markup}</svg>`;

/** Paints a sheet over the whole of a canvas. */
export async function paint(sheet: Sheet, context: CanvasRenderingContext2D): Promise<void> {
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error('The browser could not draw the picture.'));
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svgOf(sheet))}`;
  });
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
}

export const contextOf = (width: number, height: number): CanvasRenderingContext2D =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;

/** Safari on a phone refuses a larger canvas. */
const MOST_PIXELS = 16e6;

export async function pngOf(sheet: Sheet): Promise<Blob> {
  const density = Math.min(2, Math.sqrt(MOST_PIXELS / (sheet.width * sheet.height)));
  const context = contextOf(density * sheet.width, density * sheet.height);
  await paint(sheet, context);
  const png = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not write the picture.');
  return png;
}
