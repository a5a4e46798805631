import type { Frame, Picture } from './marks';
import type { Scale } from './scale';

/** All that it takes to draw a plot at any size. */
export interface Drawing {
  frame: Frame;
  draw: (scale: Scale) => Picture;
}

export const drawings = new WeakMap<Element, Drawing>();

/** The plots inside an element, as they are zoomed now. */
export const drawingsIn = (element: Element): Drawing[] =>
  [...element.querySelectorAll('.plot')].flatMap((plot) => drawings.get(plot) ?? []);
