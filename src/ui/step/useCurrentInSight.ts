import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { SystemResult } from '../../solve/general/result';
import type { Result } from '../../solve/result';
import { usePointed } from '../../store/pointing';

/** Scrolls the panel, and never the page, as little from its top as shows the current lines, or else their start. */
function showCurrent(panel: HTMLElement): void {
  const lines = [...panel.querySelectorAll('.current')].map((line) => line.getBoundingClientRect());
  if (lines.length === 0) return panel.scrollTo(0, 0);
  const { top, bottom } = panel.getBoundingClientRect();
  const covered = panel.querySelector<HTMLElement>('.row-card')?.offsetHeight ?? 0;
  const least = lines[lines.length - 1].bottom - bottom + covered + parseFloat(getComputedStyle(panel).paddingBottom);
  panel.scrollTo(0, panel.scrollTop + Math.min(least, lines[0].top - top));
}

/** Formulas change their size after they are set, as fonts arrive and as they shrink to fit, so it watches them. */
export function useCurrentInSight(
  result: Result | SystemResult,
  k: number,
  phase: number,
): RefObject<HTMLElement | null> {
  const ref = useRef<HTMLElement>(null);
  const { history } = result;
  const keepsRow = result.reading.point !== undefined;
  useLayoutEffect(() => {
    const panel = ref.current as HTMLElement;
    showCurrent(panel);
    // Nothing may move under a pointer.
    const observer = new ResizeObserver(() => usePointed.getState() === undefined && showCurrent(panel));
    for (const part of [panel, ...panel.querySelectorAll('.step-line')]) observer.observe(part);
    const row = panel.querySelector('.row-card, .row-hint');
    if (row && keepsRow) observer.observe(row);
    return () => observer.disconnect();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- keeping a row by a click must not scroll it away
  }, [history, k, phase]);
  return ref;
}
