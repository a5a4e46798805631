import { moved, padded, PALETTE, words, type Sheet } from './sheet';

const SIZE = 22;
const GAP = 36;
const ROW = 38;
const CURRENT_ROW = '#eaf2fb';

/** What a cell holds for screen readers, or until it is asked for. */
const UNSEEN = '.katex-mathml, .unseen, [hidden], [popover], [role=tooltip]';

function textOf(cell: Element): string {
  const copy = cell.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll(UNSEEN)) part.remove();
  return copy.textContent.replace(/\s+/g, ' ').trim();
}

/** A table of numbers, with the rows and digits that the page shows. */
export function tableSheet(table: HTMLTableElement): Sheet {
  const rows = [...table.rows];
  const cells = rows.map((row) =>
    [...row.cells].map((cell) => words(textOf(cell), { size: SIZE, bold: row.parentElement === table.tHead })),
  );
  const rights: number[] = [];
  for (let c = 0; c < Math.max(...cells.map(({ length }) => length)); c++)
    rights.push((rights.at(-1) ?? -GAP / 2) + GAP + Math.max(...cells.map((line) => line[c]?.width ?? 0)));
  const width = Math.max(0, ...rights) + GAP / 2;
  const lines = cells.map((line, r) => {
    const top = r * ROW;
    const current = rows[r].hasAttribute('aria-current');
    return [
      current ? `<rect y="${top}" width="${width}" height="${ROW}" fill="${CURRENT_ROW}"/>` : '',
      `<path d="M0 ${top + ROW}H${width}" stroke="${r === 0 ? PALETTE.ink : PALETTE.grid}"/>`,
      ...line.map((cell, c) => moved(cell, rights[c] - cell.width, top + (ROW - cell.height) / 2)),
    ].join('');
  });
  return padded({ width, height: rows.length * ROW, markup: lines.join('') }, 16);
}
