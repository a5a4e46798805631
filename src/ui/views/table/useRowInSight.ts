import { useEffect, useRef, type RefObject } from 'react';

/** The least scroll that brings a row between two heights. */
const scrollFor = (row: Element, top: number, bottom: number): number => {
  const box = row.getBoundingClientRect();
  return Math.min(box.top - top, Math.max(0, box.bottom - bottom));
};

/** What scrolls after the current row: the table's own box, or the page too. */
export type Follower = 'nothing' | 'box' | 'page';

/** Keeps a table's current row in sight as the player moves. `scrollIntoView` would also scroll the host of a frame. */
export function useRowInSight(k: number, follows: Follower): RefObject<HTMLTableElement | null> {
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    const row = table.current?.querySelector('[aria-current]');
    const box = row?.closest('.scroll');
    if (!row || !box || follows === 'nothing') return;
    const { top } = box.getBoundingClientRect();
    box.scrollBy(0, scrollFor(row, top + row.clientHeight, top + box.clientHeight - 4));
    if (follows !== 'page') return;
    const covered = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
    scrollBy(0, scrollFor(row, covered, innerHeight - 4));
  }, [k, follows]);
  return table;
}
