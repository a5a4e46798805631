import { useRef, type JSX, type PointerEvent } from 'react';
import { beginDrag, endDrag } from '../../store/editing';
import { pathOf } from './Layer';
import { pixelOf } from './pixels';
import type { Pixel, Scale } from './scale';
import type { Points } from './thin';

interface Props {
  along: Points[];
  scale: Scale;
  moveTo: (to: Pixel) => void;
}

/** Lets a mouse drag a value from anywhere on some curves. Beside them, and for a finger, a drag pans the plot. */
export function Track({ along, scale, moveTo }: Props): JSX.Element {
  const pressed = useRef(false);

  function follow(event: PointerEvent): void {
    if (!pressed.current) return;
    event.stopPropagation();
    moveTo(pixelOf(event));
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || event.shiftKey || event.pointerType === 'touch') return;
    event.currentTarget.setPointerCapture(event.pointerId);
    pressed.current = true;
    beginDrag('handle');
    follow(event);
  }

  function finish(): void {
    pressed.current = false;
    endDrag();
  }

  return (
    <svg className="plot-targets" width={scale.width} height={scale.height} aria-hidden="true">
      <path
        className="track"
        d={along.map((points) => pathOf(points, scale)).join('')}
        onPointerDown={onPointerDown}
        onPointerMove={follow}
        onLostPointerCapture={finish}
      />
    </svg>
  );
}
