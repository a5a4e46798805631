import { useRef, type JSX, type KeyboardEvent, type PointerEvent } from 'react';
import { beginDrag, endDrag } from '../../store/editing';
import { toned, type Tone } from '../common/theme';
import type { Pixel } from './scale';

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
  /** What an arrow key adds. It holds for as long as the handle keeps the focus, though the plot be framed anew. */
  step?: number;
  /** `upright` tells ↑ and ↓ from ← and →. */
  nudge: (change: number, upright: boolean) => void;
}

const DIRECTIONS: Record<string, number | undefined> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

/** A small ring with a large area to hit, for mouse, finger and keyboard. */
export function Handle({ label, at, value, valueText, tone, grab, step = 1, nudge }: Props): JSX.Element {
  const drag = useRef<(event: PointerEvent) => void>(undefined);
  const heldStep = useRef<number>(undefined);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.stopPropagation();
    heldStep.current = undefined;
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
    heldStep.current ??= step;
    nudge(direction * heldStep.current * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1), /Up|Down/.test(event.key));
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
      onPointerMove={(event) => {
        if (drag.current) event.stopPropagation();
        drag.current?.(event);
      }}
      onBlur={() => (heldStep.current = undefined)}
      onLostPointerCapture={() => {
        drag.current = undefined;
        endDrag();
      }}
      onKeyDown={onKeyDown}
    />
  );
}
