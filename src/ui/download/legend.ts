import { dashes, type Dots, type Line, type Mark } from '../plot/marks';
import { ZOOM } from './plots';
import { column, padded, PALETTE, row, words, type Sheet } from './sheet';

const TYPE = { size: 20 };
const SAMPLE = { width: 52, height: 26 };

/** One mark of each name, the lines first. */
function namedOnce(marks: Mark[]): (Line | Dots)[] {
  const all = [...marks.filter((mark) => mark.kind === 'line'), ...marks.filter((mark) => mark.kind === 'dots')];
  const named = all.filter(({ name, x }) => name && x.length > 0);
  return named.filter((mark) => named.find(({ name }) => name === mark.name) === mark);
}

function sampleOf(mark: Line | Dots): Sheet {
  const colour = PALETTE[mark.tone];
  const y = SAMPLE.height / 2;
  const shape =
    mark.kind === 'line'
      ? `path d="M0 ${y}H${SAMPLE.width}" stroke-width="${mark.width * ZOOM}" stroke-dasharray="${mark.dash ? dashes[mark.dash].map((length) => length * ZOOM) : 'none'}"`
      : `circle cx="${SAMPLE.width / 2}" cy="${y}" r="${(mark.size * ZOOM) / 2}" stroke-width="${mark.hollow ? 2 * ZOOM : 0}" fill="${mark.hollow ? PALETTE.paper : colour}"`;
  return { ...SAMPLE, markup: `<${shape} stroke="${colour}" opacity="${mark.opacity ?? 1}"/>` };
}

/** For a plot without labels, whose curves the page names in a table or in words. A lone curve is named by its axis. */
export function legendOf(marks: Mark[]): Sheet[] {
  const named = namedOnce(marks);
  if (named.length < 2 || marks.some(({ kind }) => kind === 'label')) return [];
  const entries = named.map((mark) => row([sampleOf(mark), words(mark.name ?? '', TYPE)], 10));
  return [padded(column(entries, 8), 0, 38)];
}
