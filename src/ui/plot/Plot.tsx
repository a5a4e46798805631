import Plotly from 'plotly.js/lib/core';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type JSX, type ReactNode, type RefObject } from 'react';
import { useLive, type Player } from '../../store/state';
import { palettes, useTheme } from '../common/theme';
import { Layer } from './Layer';
import type { Frame, Mark } from './marks';
import { scaleOf, type Scale, type Size } from './scale';
import { layoutOf, tracesOf } from './traces';

export interface Picture {
  still: Mark[];
  /** The marks of the current phase, when it is the share t of the way through. */
  moving?: (t: number) => Mark[];
  /** Still marks that lie over the others. */
  above?: Mark[];
}

export const atRest = ({ still, moving, above = [] }: Picture): Mark[] => [...still, ...(moving?.(1) ?? []), ...above];

interface Props {
  frame: Frame;
  /** Redrawn when this changes, so keep it stable. */
  draw: (scale: Scale) => Picture;
  /** What the plot shows, for those who cannot see it. */
  description: string;
  /** Handles and the like, above the plot. */
  children?: (scale: Scale) => ReactNode;
}

const NOTHING: Mark[] = [];

function useSize(box: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const measure = (): void => {
      const zoom = Number(getComputedStyle(element).getPropertyValue('--zoom')) || 1;
      const next = { width: element.clientWidth, height: element.clientHeight, zoom };
      if (next.width > 130 * zoom && next.height > 80 * zoom)
        setSize((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [box]);
  return size;
}

/** The frame, as one object for as long as it is equal, and held still while a handle is dragged. */
function useSteadyFrame(frame: Frame): Frame {
  const held = useLive((state) => state.dragging === 'handle');
  const [steady, setSteady] = useState(frame);
  if (held || JSON.stringify(steady) === JSON.stringify(frame)) return steady;
  setSteady(frame);
  return frame;
}

function Moving({
  moving,
  animation,
  scale,
}: Required<Pick<Picture, 'moving'> & Pick<Player, 'animation'>> & { scale: Scale }): JSX.Element {
  const [now, setNow] = useState(0);
  useEffect(() => {
    const request = requestAnimationFrame(() => setNow(performance.now()));
    return () => cancelAnimationFrame(request);
  });
  const t = Math.max(0, Math.min(1, (now - animation.start) / animation.duration));
  return <Layer marks={moving(t * t * (3 - 2 * t))} scale={scale} />;
}

/** plotly draws the axes and whatever is at rest. What is animated or dragged goes on a layer above it. */
export function Plot({ frame: wanted, draw, description, children }: Props): JSX.Element {
  const [box, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [size, frame, palette] = [useSize(box), useSteadyFrame(wanted), palettes[useTheme()]];
  const scale = useMemo(() => size && scaleOf(frame, size), [frame, size]);
  const picture = useMemo(() => scale && draw(scale), [draw, scale]);
  const live = useLive((state) => state.dragging !== undefined);
  const animation = useLive((state) => (picture?.moving ? state.player.animation : undefined));
  const animated = animation !== undefined;
  const resting = useMemo(
    () => (!picture || live ? NOTHING : atRest(animated ? { ...picture, moving: undefined } : picture)),
    [picture, live, animated],
  );

  useLayoutEffect(() => {
    if (!scale || !canvas.current) return;
    void Plotly.react(canvas.current, tracesOf(resting, scale, palette), layoutOf(resting, scale, palette), {
      staticPlot: true,
    });
  }, [canvas, resting, scale, palette]);
  useEffect(() => {
    const element = canvas.current as HTMLElement;
    return () => Plotly.purge(element);
  }, [canvas]);

  return (
    <div className="plot" ref={box}>
      <div className="plot-canvas" ref={canvas} role="img" aria-label={description} />
      {scale && picture && live && <Layer marks={atRest(picture)} scale={scale} />}
      {scale && picture?.moving && animation && !live && (
        <Moving moving={picture.moving} animation={animation} scale={scale} />
      )}
      {scale && children?.(scale)}
    </div>
  );
}
