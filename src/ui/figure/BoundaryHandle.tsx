import type { JSX } from 'react';
import { fixedValue } from '../../numerics/problem';
import { textOf, written } from '../../scene/keys';
import { edit } from '../../store/editing';
import { getState, type Result } from '../../store/state';
import { Handle, keyStep } from '../plot/Handle';
import type { Scale } from '../plot/scale';
import { toPixelPrecision } from './SlopeHandle';

type Side = 'left' | 'right';

/** Keeps a typed `y(0) =`, which may be what names the unknown. */
function setValue(side: Side, value: string): void {
  const lead = /^\s*\p{L}+\s*(\([^()]*\))?\s*=\s*/u.exec(textOf(getState().reading.scene, side))?.[0] ?? '';
  edit({ [side]: lead + value }, 'end');
}

function nudge(side: Side, change: number): void {
  const condition = getState().reading.source?.[side];
  if (condition) setValue(side, written((fixedValue(condition) ?? 0) + change, 12));
}

export function BoundaryHandle({
  result,
  side,
  scale,
}: {
  result: Result;
  side: Side;
  scale: Scale;
}): JSX.Element | null {
  const { problem } = result.job;
  const value = fixedValue(problem[side]);
  if (value === undefined) return null;
  const { range } = scale.frame.y;
  return (
    <Handle
      label={side === 'left' ? 'Left boundary value' : 'Right boundary value'}
      at={{ x: scale.x.toPixel(side === 'left' ? problem.a : problem.b), y: scale.y.toPixel(scale.y.clamp(value)) }}
      value={value}
      tone="ink"
      grab={() =>
        ({ y }) =>
          setValue(side, toPixelPrecision(scale.y.clamp(scale.y.fromPixel(y)), range))
        }
      nudge={(steps) => nudge(side, steps * keyStep(range))}
    />
  );
}
