import { useEffect, useMemo, useRef, useState, type JSX, type ReactNode } from 'react';
import { useLive } from '../../store/state';
import { atRest, type Frame } from './marks';
import { Painting } from './Painting';
import { Readout } from './Readout';
import { drawings, type Drawing } from './registry';
import { scaleOf, type Pixel, type Scale } from './scale';
import { KEYS_HINT, useKeys } from './useKeys';
import { usePointers } from './usePointers';
import { useSize } from './useSize';
import { useViewport, type Keeper } from './useViewport';
import { useWheel } from './useWheel';
import { framed } from './viewport';
import { ZoomButtons } from './ZoomButtons';

/** It is redrawn when `draw` changes, so keep that stable. */
interface Props extends Drawing {
  /** What the plot shows, for those who cannot see it. */
  description: string;
  /** Keeps the zoom in place of the plot itself. */
  keeper?: Keeper;
  /** A click or a tap. */
  onPick?: (at: Pixel, scale: Scale) => void;
  /** Told the x whose values are on show. */
  onRead?: (x: number | undefined) => void;
  /** Handles and the like, above the plot. */
  children?: (scale: Scale) => ReactNode;
}

/** The frame, as one object for as long as it is equal or `held`. */
function useSteadyFrame(frame: Frame, held: boolean): Frame {
  const [steady, setSteady] = useState(frame);
  if (held || JSON.stringify(steady) === JSON.stringify(frame)) return steady;
  setSteady(frame);
  return frame;
}

function Selection({ corners: [one, other] }: { corners: [Pixel, Pixel] }): JSX.Element {
  const place = { left: Math.min(one.x, other.x), top: Math.min(one.y, other.y) };
  const size = { width: Math.abs(one.x - other.x), height: Math.abs(one.y - other.y) };
  return <div className="selection" style={{ ...place, ...size }} />;
}

/** A picture to zoom, pan and read values from. */
export function Plot({ frame: fitted, draw, description, keeper, onPick, onRead, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const dragging = useLive((state) => state.dragging);
  const steering = useViewport(fitted, size, keeper);
  const frame = useSteadyFrame(framed(fitted, steering.viewport), dragging === 'handle');
  const scale = useMemo(() => size && scaleOf(frame, size), [frame, size]);
  const picture = useMemo(() => scale && draw(scale), [draw, scale]);
  useEffect(() => void drawings.set(box.current as Element, { frame, draw }), [frame, draw]);

  const [cursor, point] = useState<Pixel>();
  if (dragging && cursor) point(undefined);
  const { selection, handlers } = usePointers(scale, steering, { point, pick: onPick });
  const keys = useKeys(scale, steering, cursor, point);
  useWheel(box, scale, steering);

  return (
    <div
      className={['plot', steering.viewport && 'zoomed', onPick && 'pickable'].filter(Boolean).join(' ')}
      ref={box}
      role="application"
      aria-label={`Plot. ${KEYS_HINT}`}
      {...handlers}
      {...keys}
    >
      {scale && picture && (
        <>
          <Painting picture={picture} scale={scale} live={!!dragging || steering.moving} description={description} />
          {children?.(scale)}
          {selection && <Selection corners={selection} />}
          <div role="log">
            {cursor && <Readout marks={atRest(picture)} scale={scale} cursor={cursor} onRead={onRead} />}
          </div>
          <ZoomButtons scale={scale} steering={steering} />
        </>
      )}
    </div>
  );
}
