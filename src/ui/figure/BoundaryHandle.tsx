import type { JSX } from 'react';
import { endsOf, type End, type Side } from '../../scene/ends';
import { textOf, written } from '../../scene/keys';
import { edit } from '../../store/editing';
import { getState } from '../../store/state';
import { Handle, keyStep } from '../plot/Handle';
import type { Scale } from '../plot/scale';
import { toPixelPrecision } from './SlopeHandle';

/** Keeps a typed `y(0) =`, which may be what names the unknown. */
function setValue(side: Side, value: string): void {
  const lead = /^\s*\p{L}+\s*(\([^()]*\))?\s*=\s*/u.exec(textOf(getState().reading.scene, side))?.[0] ?? '';
  edit({ [side]: lead + value }, 'end');
}

function nudge(side: Side, change: number): void {
  const { source } = getState().reading;
  if (source) setValue(side, written((endsOf(source)[side].value ?? 0) + change, 12));
}

export function BoundaryHandle({
  end: { x, value },
  side,
  scale,
}: {
  end: End;
  side: Side;
  scale: Scale;
}): JSX.Element | null {
  if (value === undefined || !scale.x.holds(x)) return null;
  const { range } = scale.frame.y;
  return (
    <Handle
      label={side === 'left' ? 'Left boundary value' : 'Right boundary value'}
      at={{ x: scale.x.toPixel(x), y: scale.y.toPixel(scale.y.clamp(value)) }}
      value={value}
      tone="ink"
      grab={() =>
        ({ y }) =>
          setValue(side, toPixelPrecision(scale.y.clamp(scale.y.fromPixel(y)), range))
        }
      step={keyStep(range)}
      nudge={(change) => nudge(side, change)}
    />
  );
}
