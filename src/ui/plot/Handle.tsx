import { useRef, type JSX, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';
import { beginDrag, endDrag } from '../../store/editing';
import { toned, type Tone } from '../common/theme';

export interface Pixel {
  x: number;
  y: number;
}

/** Where a pointer is, in the plot that holds its target. */
export function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): Pixel {
  const { left, top } = (currentTarget.closest('.plot') as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** A round step near 1/50 of a range. */
export const keyStep = ([low, high]: [number, number]): number => 10 ** Math.round(Math.log10((high - low) / 50));

interface Props {
  label: string;
  at: Pixel;
  value: number;
  valueText?: string;
  tone: Tone;
  /** Called at the start of a drag. It returns what to do with each new place of the handle. */
  grab: () => (to: Pixel) => void;
  /** For the arrow keys: 1 is a step up, −10 ten steps down. */
  nudge: (steps: number) => void;
}

const DIRECTIONS: Record<string, number | undefined> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

/** A small ring with a large area to hit, for mouse, finger and keyboard. */
export function Handle({ label, at, value, valueText, tone, grab, nudge }: Props): JSX.Element {
  const drag = useRef<(event: PointerEvent) => void>(undefined);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const move = grab();
    const { clientX, clientY } = event;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = (next) => move({ x: at.x + next.clientX - clientX, y: at.y + next.clientY - clientY });
    beginDrag('handle');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    nudge(direction * (event.shiftKey ? 10 : 1));
  }

  const reach = 10 * Math.max(1, Math.abs(value));
  return (
    <div
      className="handle"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={value}
      aria-valuetext={valueText ?? String(value)}
      // Without these, a screen reader takes the range to be 0 to 100.
      aria-valuemin={-reach}
      aria-valuemax={reach}
      title={`${label}: drag it, or use the arrow keys`}
      style={{ ...toned(tone), transform: `translate(${at.x}px, ${at.y}px)` }}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => drag.current?.(event)}
      onLostPointerCapture={() => {
        drag.current = undefined;
        endDrag();
      }}
      onKeyDown={onKeyDown}
    />
  );
}
