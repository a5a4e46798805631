import { useRef, useState, type HTMLAttributes, type PointerEvent } from 'react';
import { distance, LEAST_DRAG, pixelOf } from './pixels';
import type { Pixel, Scale } from './scale';
import type { Steering } from './useViewport';
import { filling, panning, type Motion } from './viewport';

interface Press {
  start: Pixel;
  /** Where the plot last followed it. */
  at: Pixel;
}

interface Listener {
  point: (at: Pixel | undefined) => void;
  pick?: (at: Pixel, scale: Scale) => void;
}

/** One finger goes on while the other rests. */
function pinching(from: Pixel, to: Pixel, resting: Pixel): Motion {
  const middle = (finger: Pixel): Pixel => ({ x: (finger.x + resting.x) / 2, y: (finger.y + resting.y) / 2 });
  const factor = Math.max(distance(to, resting), LEAST_DRAG) / Math.max(distance(from, resting), LEAST_DRAG);
  return { from: middle(from), to: middle(to), factor: { x: factor, y: factor } };
}

/** A drag pans, two fingers pinch, and a drag with Shift draws a `selection` to zoom to. A click picks. */
export function usePointers(
  scale: Scale | undefined,
  steering: Steering,
  { point, pick }: Listener,
): { selection?: [Pixel, Pixel]; handlers: HTMLAttributes<HTMLElement> } {
  const presses = useRef(new Map<number, Press>()).current;
  const gesture = useRef<'click' | 'drag' | 'select'>('click');
  const [selection, setSelection] = useState<[Pixel, Pixel]>();

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    if (event.isPrimary) presses.clear();
    const at = pixelOf(event);
    presses.set(event.pointerId, { start: at, at });
    gesture.current = presses.size > 1 ? 'drag' : 'click';
  }

  function onPointerMove(event: PointerEvent): void {
    const at = pixelOf(event);
    const press = event.buttons === 0 ? undefined : presses.get(event.pointerId);
    if (!press) return point(at);
    if (gesture.current === 'click') {
      if (distance(at, press.start) < LEAST_DRAG) return;
      // An upright swipe is about to be taken by the browser, to scroll the page.
      const upright = Math.abs(at.y - press.start.y) > Math.abs(at.x - press.start.x);
      if (event.pointerType === 'touch' && upright && !steering.viewport) return;
      gesture.current = event.shiftKey ? 'select' : 'drag';
    }
    event.currentTarget.setPointerCapture(event.pointerId);
    point(undefined);
    if (gesture.current === 'select') return setSelection([press.start, at]);
    const other = [...presses.values()].find((one) => one !== press);
    steering.move(other ? pinching(press.at, at, other.at) : panning(press.at, at));
    press.at = at;
  }

  function release(event: PointerEvent): void {
    presses.delete(event.pointerId);
    setSelection(undefined);
    if (presses.size === 0) steering.settle();
  }

  function onPointerUp(event: PointerEvent): void {
    const press = presses.get(event.pointerId);
    if (!press || !scale) return;
    const at = pixelOf(event);
    if (gesture.current === 'select') steering.move(filling(press.start, at, scale));
    if (gesture.current === 'click' && distance(at, press.start) < LEAST_DRAG) {
      point(at);
      pick?.(at, scale);
    }
    release(event);
  }

  // What a finger has tapped stays on show until the plot loses the focus.
  const onPointerLeave = ({ pointerType }: PointerEvent): void => void (pointerType !== 'touch' && point(undefined));

  return {
    selection,
    handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: release, onPointerLeave },
  };
}
