import type { JSX } from 'react';

export const PAGE_ROWS = 101;

interface Props {
  count: number;
  page: number;
  /** What the rows are, and the number of the first. */
  noun: string;
  first: number;
  onPage: (page: number) => void;
}

/** The indices of the rows on one page. */
export const rowsOf = (count: number, page: number): number[] =>
  Array.from({ length: Math.max(0, Math.min(PAGE_ROWS, count - page * PAGE_ROWS)) }, (_, i) => page * PAGE_ROWS + i);

export function Pager({ count, page, noun, first, onPage }: Props): JSX.Element | null {
  const pages = Math.ceil(count / PAGE_ROWS);
  if (pages <= 1) return null;
  return (
    <label className="pager">
      <span>
        {noun} {page * PAGE_ROWS + first} to {Math.min(count, (page + 1) * PAGE_ROWS) - 1 + first} of{' '}
        {count - 1 + first}
      </span>
      <input
        type="range"
        min={0}
        max={pages - 1}
        value={page}
        onChange={({ target }) => onPage(Number(target.value))}
      />
    </label>
  );
}
