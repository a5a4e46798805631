import type { JSX } from 'react';
import { getState, setState, useLive } from '../../store/state';
import type { Slice } from '../../solve/slice';
import { short } from '../common/format';
import { Handle, keyStep } from '../plot/Handle';
import { Layer } from '../plot/Layer';
import { label } from '../plot/marks';
import type { Pixel, Scale } from '../plot/scale';
import { aimFrom, along, pointerLength, slopeToward, strokes } from './pointers';

/** The slope that a student expects next, as a dashed ray from the near end. It can be moved until it is `settled`. */
export function PredictionHandle({
  slice: { left, right, near, free },
  scale,
  settled,
}: {
  slice: Slice;
  scale: Scale;
  settled: boolean;
}): JSX.Element | null {
  const slope = useLive((state) => state.prediction);
  if (slope === undefined || !scale.x.holds(near.x)) return null;
  const origin = aimFrom(near, free.start(slope), scale);
  const tip = along(origin, 2 * pointerLength(scale));
  const step = keyStep([0, (scale.frame.y.range[1] - scale.frame.y.range[0]) / (right.x - left.x)]);
  const predict = (value: number): void =>
    setState({ prediction: Number((Math.round(value / step) * step).toPrecision(6)) });
  const at = { x: tip.x, y: Math.max(16, Math.min(scale.height - 16, tip.y)) };
  const marks = [
    strokes([[origin, tip]], scale, { tone: 'secant', width: 2, dash: 'dash' }),
    label(scale.x.fromPixel(at.x + 16), scale.y.fromPixel(at.y - 12), {
      text: `your slope ${short(slope)}`,
      tone: 'secant',
      anchor: 'start',
    }),
  ];
  const moveTo = (to: Pixel): void => predict(slopeToward(near, origin, to, scale));
  return (
    <>
      <Layer marks={marks} scale={scale} />
      {!settled && (
        <Handle
          label="Predicted slope"
          at={at}
          value={slope}
          tone="secant"
          grab={() => moveTo}
          nudge={(steps) => predict((getState().prediction ?? slope) + steps * step)}
        />
      )}
    </>
  );
}
