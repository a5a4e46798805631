import type { JSX } from 'react';
import { written } from '../../scene/keys';
import { sliceOf } from '../../solve/slice';
import { edit } from '../../store/editing';
import { errorsOf, type Errors } from '../../store/findings';
import { getState, useLive } from '../../store/state';
import type { Result } from '../../solve/result';
import { toneOf } from '../presenters/table';
import { Handle, keyStep } from '../plot/Handle';
import type { Pixel, Scale } from '../plot/scale';
import { aimFrom, along, pointerLength, slopeToward } from './pointers';

/** Enough digits that a value follows the pointer to the pixel, and no more. */
export function toPixelPrecision(value: number, [low, high]: [number, number]): string {
  const unit = keyStep([low, high]) / 100;
  return written(Math.round(value / unit) * unit, 12);
}

export const aim = (slope: string): void => edit({ slope }, 'start');

/** Steps from the scene as it is now, which a held key may have moved on since the last result. */
export const nudgeSlope = (change: number): void =>
  aim(written((getState().reading.job?.settings.slope ?? 0) + change, 12));

/** The change of the free value that would sweep trajectory 0 through a `height`, going by its way to the solution. */
function sweepOf(result: Result, errors: Errors | undefined, height: number): number {
  if (!errors || errors.error(0) < errors.noise) return Infinity;
  const gap = Math.abs(result.job.settings.slope - sliceOf(result).free.of(errors.nearest));
  // A trajectory that has broken down has left the frame.
  return (gap * height) / Math.min(errors.error(0) || height, height) || Infinity;
}

/** Sets shooting's starting value: by its direction if that is a slope, by its height if it is a value of u. */
export function SlopeHandle({ result, scale }: { result: Result; scale: Scale }): JSX.Element | null {
  const errors = useLive(errorsOf);
  const { settings } = result.job;
  const { left, right, near, free, unknown } = sliceOf(result);
  if (!scale.x.holds(near.x)) return null;
  const turns = free.isSlope;
  const state = free.start(settings.slope);
  const origin = aimFrom(near, { ...state, u: scale.y.clamp(state.u) }, scale);
  const tip = turns ? along(origin, pointerLength(scale)) : origin;
  const [low, high] = scale.frame.y.range;
  const range: [number, number] = turns ? [0, (high - low) / (right.x - left.x)] : [low, high];
  const valueAt = (to: Pixel): number =>
    turns ? slopeToward(near, origin, to, scale) : scale.y.clamp(scale.y.fromPixel(to.y));
  return (
    <Handle
      label="Initial slope"
      at={{ x: tip.x, y: Math.max(12, Math.min(scale.height - 12, tip.y)) }}
      value={settings.slope}
      valueText={turns ? undefined : `${unknown}(${near.letter}) = ${settings.slope}`}
      tone={toneOf(settings)}
      grab={() => (to) => aim(toPixelPrecision(valueAt(to), range))}
      step={keyStep([0, Math.min(range[1] - range[0], sweepOf(result, errors, high - low))])}
      nudge={nudgeSlope}
    />
  );
}
