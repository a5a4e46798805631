import type { JSX } from 'react';
import { pinPatch } from '../../../scene/general/patches';
import { written } from '../../../scene/keys';
import { edit } from '../../../store/editing';
import { getState } from '../../../store/state';
import { toPixelPrecision } from '../../figure/SlopeHandle';
import { Handle, keyStep } from '../../plot/Handle';
import type { Scale } from '../../plot/scale';
import { placeOf, type Pin } from './pins';
import { intervalOnShow, type Subject } from './subject';

function setValue({ condition }: Pin, value: string): void {
  const patch = pinPatch(getState().reading, condition, value);
  if (patch) edit(patch, 'end');
}

/** Steps from the scene as it is now, which a held key may have moved on since the last result. */
function nudge(pin: Pin, change: number): void {
  const value = getState().reading.general?.conditions?.[pin.condition]?.pins?.value;
  if (value !== undefined) setValue(pin, written(value + change, 12));
}

/** Sets the value that a condition gives. */
export function PinHandle({ subject, pin, scale }: { subject: Subject; pin: Pin; scale: Scale }): JSX.Element | null {
  const x = placeOf(pin, intervalOnShow(subject));
  if (!scale.x.holds(x)) return null;
  const { range } = scale.frame.y;
  const [side] = subject.result.general.conditions[pin.condition].text.split('=');
  return (
    <Handle
      label={`Boundary value ${side.trim()}`}
      at={{ x: scale.x.toPixel(x), y: scale.y.toPixel(scale.y.clamp(pin.value)) }}
      value={pin.value}
      tone="ink"
      grab={() => (to) => setValue(pin, toPixelPrecision(scale.y.clamp(scale.y.fromPixel(to.y)), range))}
      step={keyStep(range)}
      nudge={(change) => nudge(pin, change)}
    />
  );
}
