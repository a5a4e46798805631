import { useRef, type JSX } from 'react';
import { beginDrag, endDrag } from '../../store/editing';
import { pixelOf, type Pixel } from './Handle';

/** Lets a value be clicked or dragged sideways anywhere on a plot. A swipe up or down still scrolls. */
export function DragArea({ moveTo }: { moveTo: (to: Pixel) => void }): JSX.Element {
  const pressed = useRef(false);
  return (
    <div
      className="drag-area"
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        pressed.current = true;
        beginDrag('handle');
      }}
      onPointerMove={(event) =>
        pressed.current &&
        (event.pointerType !== 'touch' || Math.abs(event.movementX) > Math.abs(event.movementY)) &&
        moveTo(pixelOf(event))
      }
      onPointerUp={(event) => pressed.current && moveTo(pixelOf(event))}
      onLostPointerCapture={() => {
        pressed.current = false;
        endDrag();
      }}
    />
  );
}
