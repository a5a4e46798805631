import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type JSX,
  type ReactNode,
  type RefObject,
} from 'react';
import { flushSync } from 'react-dom';
import { useLive, type Player } from '../../store/state';
import { Canvas } from './Canvas';
import { Layer } from './Layer';
import type { Frame, Mark } from './marks';
import { drawings } from './registry';
import { scaleOf, type Scale, type Size } from './scale';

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

/** The part of a picture that plotly draws. */
interface Resting {
  marks: Mark[];
  /** Whether the layer has none of the picture. */
  whole: boolean;
}

const NOTHING: Resting = { marks: [], whole: false };

function restingOf(picture: Picture | undefined, animated: boolean): Resting {
  if (!picture) return NOTHING;
  return { marks: atRest(animated ? { ...picture, moving: undefined } : picture), whole: !animated };
}

/** plotly draws a moment after it is asked. Until then, the layer keeps the marks that it is handing over. */
function inTransit(asked: Resting, drawn: Resting | undefined): Mark[] {
  return !drawn || drawn.whole ? [] : asked.marks.filter((mark) => !drawn.marks.includes(mark));
}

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
function useSteadyFrame(frame: Frame, held: boolean): Frame {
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
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const held = useLive((state) => state.dragging === 'handle');
  const frame = useSteadyFrame(wanted, held);
  useEffect(() => void drawings.set(box.current as Element, { frame, draw }), [frame, draw]);
  const scale = useMemo(() => size && scaleOf(frame, size), [frame, size]);
  const picture = useMemo(() => scale && draw(scale), [draw, scale]);
  const live = useLive((state) => state.dragging !== undefined);
  const animation = useLive((state) => (picture?.moving ? state.player.animation : undefined));
  const animated = animation !== undefined;
  const resting = useMemo(() => (live ? NOTHING : restingOf(picture, animated)), [picture, live, animated]);
  const [drawn, setDrawn] = useState<Resting>();
  // Even wiping its marks would cost plotly the first few moves of a drag, so they are only hidden.
  if (held && drawn !== NOTHING) setDrawn(NOTHING);
  // At once, or a frame would show the marks both on the layer and under it.
  const onDrawn = useCallback(() => flushSync(() => setDrawn(resting)), [resting]);
  const layered = picture && live ? atRest(picture) : inTransit(resting, drawn);

  return (
    <div className="plot" ref={box}>
      <div className={drawn === NOTHING ? 'plot-canvas bare' : 'plot-canvas'} role="img" aria-label={description}>
        {scale && <Canvas marks={resting.marks} scale={scale} paused={held} onDrawn={onDrawn} />}
      </div>
      {scale && layered.length > 0 && <Layer marks={layered} scale={scale} />}
      {scale && picture?.moving && animation && !live && (
        <Moving moving={picture.moving} animation={animation} scale={scale} />
      )}
      {scale && children?.(scale)}
    </div>
  );
}
