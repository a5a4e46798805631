import type { Size } from '../../plot/scale';

/** In pixels, the least in which a plot can be read: without the numbers of its x axis, which take `AXIS` more. */
const LEAST = { width: 172, height: 88 };
const AXIS = 32;
/** With less width, a plot keeps no margin for the misses. */
const WIDE = 300;
/** A plot that is more times wider than it is high is too flat, where there is room for another column. */
const FLATTEST = 6.5;

export interface Grid {
  columns: number;
  /** The height of each row, in pixels. */
  heights: number[];
  /** Whether not all rows are in sight. Each then numbers its own x axis. */
  scrolls: boolean;
  narrow: boolean;
}

/** The fewest columns in which all the plots can be read. */
export function gridOf(count: number, { width, height, zoom }: Size): Grid {
  const most = Math.max(1, Math.min(count, Math.floor(width / (LEAST.width * zoom))));
  const heightWith = (columns: number): number => (height - AXIS * zoom) / Math.ceil(count / columns);
  const suits = (columns: number): boolean =>
    heightWith(columns) >= LEAST.height * zoom && width / columns <= FLATTEST * heightWith(columns);
  const columns = Array.from({ length: most }, (_, i) => i + 1).find(suits) ?? most;
  const rows = Math.ceil(count / columns);
  const scrolls = rows > 1 && heightWith(columns) < LEAST.height * zoom;
  // Half a row at the foot shows that more follow.
  const inSight = Math.max(1, Math.floor(height / ((LEAST.height + AXIS) * zoom) - 0.5)) + 0.5;
  const scrolled = Math.max(height / inSight, (LEAST.height + AXIS) * zoom);
  const heights = Array.from({ length: rows }, (_, row) =>
    Math.floor(scrolls ? scrolled : heightWith(columns) + (row === rows - 1 ? AXIS * zoom : 0)),
  );
  return { columns, heights, scrolls, narrow: columns > 1 && width / columns < WIDE * zoom };
}
