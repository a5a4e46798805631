import { useRef, type JSX, type PointerEvent } from 'react';
import type { Result } from '../../solve/result';
import { beginDrag, endDrag } from '../../store/editing';
import { distance, LEAST_DRAG, pixelOf } from '../plot/pixels';
import type { Pixel, Scale } from '../plot/scale';
import { KNOTS, knotValues, setGuess } from './knots';

interface Props {
  result: Result;
  scale: Scale;
  onDone: () => void;
}

/** Takes one stroke, anywhere on the plot, as the guess. */
export function GuessSketch({ result, scale, onDone }: Props): JSX.Element {
  const stroke = useRef<{ values: number[]; last: Pixel; begun: boolean }>(undefined);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    stroke.current = { values: knotValues(result), last: pixelOf(event), begun: false };
  }

  function onPointerMove(event: PointerEvent): void {
    if (!stroke.current) return;
    event.stopPropagation();
    const [{ values, last, begun }, next] = [stroke.current, pixelOf(event)];
    if (!begun && distance(next, last) < LEAST_DRAG) return;
    if (!begun) beginDrag('handle');
    const { a, b } = result.job.problem;
    const knotAt = ({ x }: Pixel): number => ((scale.x.fromPixel(x) - a) / (b - a)) * (KNOTS - 1);
    const [from, to] = [knotAt(last), knotAt(next)];
    for (
      let i = Math.max(0, Math.round(Math.min(from, to)));
      i <= Math.min(KNOTS - 1, Math.round(Math.max(from, to)));
      i++
    ) {
      const share = from === to ? 1 : Math.max(0, Math.min(1, (i - from) / (to - from)));
      // A knot that the stroke has passed keeps the height at which it was passed.
      if (share > 0 || !begun) values[i] = scale.y.clamp(scale.y.fromPixel(last.y + share * (next.y - last.y)));
    }
    stroke.current = { values, last: next, begun: true };
    setGuess(values, scale);
  }

  function finish(): void {
    if (stroke.current?.begun) onDone();
    stroke.current = undefined;
    endDrag();
  }

  return (
    <div className="sketch" onPointerDown={onPointerDown} onPointerMove={onPointerMove} onLostPointerCapture={finish} />
  );
}
