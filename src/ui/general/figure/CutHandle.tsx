import type { JSX } from 'react';
import { written } from '../../../scene/keys';
import { edit } from '../../../store/editing';
import { getState, useLive } from '../../../store/state';
import { Handle, keyStep } from '../../plot/Handle';
import type { Scale } from '../../plot/scale';
import { cutPlace } from '../cut/words';
import { cutLevel, type Cut } from './cut';
import type { Subject } from './subject';

const setCut = (cut: number): void => edit({ cut: written(cut, 12) }, 'end');

/** Steps from the scene as it is now, which a held key may have moved on since the last result. */
function nudge(change: number): void {
  const now = getState().reading.general?.cut;
  if (now && Number(written(now.value + change, 12)) > now.least) setCut(now.value + change);
}

/** Moves the cut. A drag may go on beyond the plot, which is framed anew when it ends. */
export function CutHandle({ subject, cut, scale }: { subject: Subject; cut: Cut; scale: Scale }): JSX.Element | null {
  const dragging = useLive((state) => state.dragging === 'handle');
  const { x, outward } = cut;
  if (!dragging && !scale.x.holds(x)) return null;
  const step = keyStep(scale.frame.x.range);
  const unit = keyStep([0, (scale.frame.x.range[1] - scale.frame.x.range[0]) / 4]);
  const least = (subject.result.reading.general?.cut?.least ?? 0) + unit;
  return (
    <Handle
      label="Cut"
      at={{ x: scale.x.toPixel(scale.x.clamp(x)), y: cutLevel(subject.result.job.system, scale) }}
      value={outward * x}
      valueText={cutPlace(subject.result)}
      tone="ink"
      grab={() => (to) => setCut(Math.max(least, Math.round((outward * scale.x.fromPixel(to.x)) / unit) * unit))}
      step={step}
      nudge={(change, upright) => nudge(upright ? change : outward * change)}
    />
  );
}
