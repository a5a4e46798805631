import { useCallback, useEffect, useMemo, useState, type JSX } from 'react';
import { flushSync } from 'react-dom';
import { useLive, type Player } from '../../store/state';
import { Canvas } from './Canvas';
import { Layer } from './Layer';
import { atRest, type Mark, type Picture } from './marks';
import type { Scale } from './scale';

/** The part of a picture that plotly draws. */
interface Resting {
  marks: Mark[];
  /** Whether the layer has none of the picture. */
  whole: boolean;
}

const NOTHING: Resting = { marks: [], whole: false };

function restingOf(picture: Picture, animated: boolean): Resting {
  return { marks: atRest(animated ? { ...picture, moving: undefined } : picture), whole: !animated };
}

/** plotly draws a moment after it is asked. Until then, the layer keeps the marks that it is handing over. */
function inTransit(asked: Resting, drawn: Resting | undefined): Mark[] {
  return !drawn || drawn.whole ? [] : asked.marks.filter((mark) => !drawn.marks.includes(mark));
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

interface Props {
  picture: Picture;
  scale: Scale;
  /** Whether the picture follows a pointer. */
  live: boolean;
  description: string;
}

/** plotly draws the axes and whatever is at rest. What is animated or dragged goes on a layer above it. */
export function Painting({ picture, scale, live, description }: Props): JSX.Element {
  const animation = useLive((state) => (picture.moving ? state.player.animation : undefined));
  const animated = animation !== undefined;
  // plotly would take too long over a stack of plots at every phase, so it waits until the player rests.
  const played = useLive(({ player }) => Boolean(scale.frame.stacked && (player.playing || player.animation)));
  const paused = live || played;
  const settled = useMemo(() => restingOf(picture, animated && !live), [picture, animated, live]);
  const resting = paused ? NOTHING : settled;
  const [drawn, setDrawn] = useState<Resting>();
  // Even wiping its marks would cost plotly the first few moves of a drag, so they are only hidden.
  if (paused && drawn !== NOTHING) setDrawn(NOTHING);
  // At once, or a frame would show the marks both on the layer and under it.
  const onDrawn = useCallback(() => flushSync(() => setDrawn(resting)), [resting]);
  const layered = paused ? settled.marks : inTransit(resting, drawn);
  return (
    <>
      <div className={drawn === NOTHING ? 'plot-canvas bare' : 'plot-canvas'} role="img" aria-label={description}>
        <Canvas marks={resting.marks} scale={scale} paused={paused} onDrawn={onDrawn} />
      </div>
      {layered.length > 0 && <Layer marks={layered} scale={scale} />}
      {picture.moving && animation && !live && <Moving moving={picture.moving} animation={animation} scale={scale} />}
    </>
  );
}
