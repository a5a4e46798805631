import { useEffect, useEffectEvent, type RefObject } from 'react';
import { pixelIn } from './pixels';
import type { Scale } from './scale';
import type { Steering } from './useViewport';
import { areaOf, nearestIn, zooming } from './viewport';

/** A pause this long ends a turn of the wheel. */
const REST_MS = 180;
const PIXELS_PER_LINE = 33;
/** A notch of 100 pixels magnifies 1.3 times. A pinch on a touchpad sends a few pixels at a time, and needs more. */
const NOTCH = 1.3;
const FULL_NOTCH = { wheel: 100, pinch: 30 };

/** Whether the wheel has a page or a panel to scroll. A host page is out of reach, and is taken to scroll. */
function scrolls(plot: Element): boolean {
  if (window !== parent || document.documentElement.scrollHeight > innerHeight + 1) return true;
  for (let element = plot.parentElement; element; element = element.parentElement) {
    if (element.scrollHeight > element.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(element).overflowY))
      return true;
  }
  return false;
}

/** Zooms about the pointer. Over the numbers of an axis, it zooms that axis alone. */
export function useWheel(box: RefObject<HTMLElement | null>, scale: Scale | undefined, steering: Steering): void {
  const settle = useEffectEvent(steering.settle);
  const turn = useEffectEvent((event: WheelEvent, plot: Element) => {
    const insists = event.ctrlKey || event.metaKey;
    if (!scale || event.deltaY === 0 || (!insists && scrolls(plot))) return;
    event.preventDefault();
    const notches = (event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1)) / FULL_NOTCH[insists ? 'pinch' : 'wheel'];
    const factor = NOTCH ** -Math.max(-1.5, Math.min(1.5, notches));
    const at = pixelIn(plot, event);
    const area = areaOf(scale);
    steering.move(zooming(nearestIn(area, at), at.x < area.left ? 1 : factor, at.y > area.bottom ? 1 : factor));
  });
  useEffect(() => {
    const plot = box.current as HTMLElement;
    let rest: ReturnType<typeof setTimeout> | undefined;
    const listening = new AbortController();
    // React's own listeners are passive, and could not keep the page from scrolling or zooming.
    const options = { passive: false, signal: listening.signal };
    function onWheel(event: WheelEvent): void {
      turn(event, plot);
      clearTimeout(rest);
      rest = setTimeout(() => settle(), REST_MS);
    }
    plot.addEventListener('wheel', onWheel, options);
    plot.addEventListener('touchmove', (event) => event.touches.length > 1 && event.preventDefault(), options);
    return () => {
      listening.abort();
      clearTimeout(rest);
    };
  }, [box]);
}
