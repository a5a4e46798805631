import type { JSX } from 'react';
import type { Scale } from './scale';
import { ZOOM_STEP } from './useKeys';
import type { Steering } from './useViewport';
import { areaOf, centreOf, zooming } from './viewport';

/** The keyboard has keys for these, so they take no place in the order of Tab. */
export function ZoomButtons({ scale, steering }: { scale: Scale; steering: Steering }): JSX.Element {
  const button = (label: string, sign: string, factor: number): JSX.Element => (
    <button
      tabIndex={-1}
      aria-label={label}
      title={`${label}. Ctrl and the wheel zoom too, and a drag pans.`}
      onClick={() => {
        steering.move(zooming(centreOf(areaOf(scale)), factor));
        steering.settle();
      }}
    >
      {sign}
    </button>
  );
  return (
    <div className="zoom-buttons" onPointerDown={(event) => event.stopPropagation()}>
      {steering.viewport && <button onClick={steering.reset}>Reset zoom</button>}
      {button('Zoom out', '−', 1 / ZOOM_STEP)}
      {button('Zoom in', '+', ZOOM_STEP)}
    </div>
  );
}
