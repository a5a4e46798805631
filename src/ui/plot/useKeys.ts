import { useRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import type { Pixel, Scale } from './scale';
import type { Steering } from './useViewport';
import { areaOf, centreOf, nearestIn, panning, zooming, type Motion } from './viewport';

export const ZOOM_STEP = 2;
const FACTORS: Record<string, number | undefined> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };
const WAYS: Record<string, Pixel | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** As shares of the axes. */
const CURSOR_STEP = 1 / 40;
const PAN_STEP = 1 / 8;

export const KEYS_HINT = 'Arrow keys read values, Shift and an arrow pans, + and − zoom, 0 resets.';

export function useKeys(
  scale: Scale | undefined,
  steering: Steering,
  cursor: Pixel | undefined,
  point: (at: Pixel | undefined) => void,
): HTMLAttributes<HTMLElement> {
  // After a click on a plot, the bare arrow keys stay the player's.
  const clicked = useRef(false);

  function go(motion: Motion): void {
    steering.move(motion);
    steering.settle();
  }

  function actionOf({ key, shiftKey }: KeyboardEvent, scale: Scale): (() => void) | undefined {
    const area = areaOf(scale);
    const at = nearestIn(area, cursor ?? centreOf(area));
    const factor = FACTORS[key];
    const way = WAYS[key];
    if (factor) return () => go(zooming(at, factor));
    if (key === '0') return steering.reset;
    if (!way || (clicked.current && !shiftKey)) return undefined;
    const ahead = (share: number): Pixel => ({
      x: at.x + way.x * share * (area.right - area.left),
      y: at.y + way.y * share * (area.bottom - area.top),
    });
    if (shiftKey) return () => go(panning(ahead(PAN_STEP), at));
    const next = ahead(CURSOR_STEP);
    const inside = nearestIn(area, next);
    return () => {
      point(inside);
      if (steering.viewport && (inside.x !== next.x || inside.y !== next.y)) go(panning(next, inside));
    };
  }

  return {
    tabIndex: 0,
    onPointerDownCapture: () => (clicked.current = true),
    onKeyDown(event) {
      if (event.key === 'Escape') point(undefined);
      if (!scale || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      const action = actionOf(event, scale);
      if (!action) return;
      event.preventDefault();
      action();
    },
    onBlur() {
      clicked.current = false;
      point(undefined);
    },
  };
}
