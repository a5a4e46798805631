import type { MouseEvent } from 'react';
import type { Pixel } from './scale';

export function pixelIn(plot: Element, { clientX, clientY }: { clientX: number; clientY: number }): Pixel {
  const { left, top } = plot.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** Where a pointer is, in the plot that holds its target. */
export const pixelOf = (event: MouseEvent): Pixel => pixelIn(event.currentTarget.closest('.plot') as Element, event);

export const distance = (one: Pixel, other: Pixel): number => Math.hypot(one.x - other.x, one.y - other.y);

/** A press that moves less than this is a click. */
export const LEAST_DRAG = 5;
