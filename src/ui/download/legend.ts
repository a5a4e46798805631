import { dashes, type Dots, type Line, type Mark } from '../plot/marks';
import { ZOOM } from './plots';
import { column, padded, PALETTE, row, words, type Sheet } from './sheet';

const TYPE = { size: 20 };
const SAMPLE = { width: 52, height: 26 };

const lookOf = (mark: Line | Dots): string =>
  [mark.tone, ...(mark.kind === 'line' ? [mark.dash, mark.width] : [mark.hollow, mark.size])].join();

/** The named marks that no label names, and that a reader can tell from the others by their look. */
function unlabelled(marks: Mark[]): (Line | Dots)[] {
  const labels = marks.flatMap((mark) => (mark.kind === 'label' ? mark.text : []));
  const named = marks.flatMap((mark) => (mark.kind !== 'label' && mark.name && mark.x.length > 0 ? mark : []));
  const isFirst = (mark: Line | Dots): boolean => named.find(({ name }) => name === mark.name) === mark;
  const hasTwin = (mark: Line | Dots): boolean =>
    named.some((other) => other.name !== mark.name && lookOf(other) === lookOf(mark));
  const isLabelled = ({ name = '' }: Line | Dots): boolean =>
    labels.some((text) => ` ${name} `.includes(` ${text} `) || ` ${text} `.includes(` ${name} `));
  return named.filter((mark) => isFirst(mark) && !hasTwin(mark) && !isLabelled(mark));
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

/** Stands in for the table, the words and the tooltip that name curves in the page. A lone curve is named by its axis. */
export function legendOf(marks: Mark[]): Sheet[] {
  const entries = unlabelled(marks).map((mark) => row([sampleOf(mark), words(mark.name ?? '', TYPE)], 10));
  return entries.length > 1 ? [padded(column(entries, 8), 16, 38)] : [];
}
