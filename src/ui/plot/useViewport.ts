import { useRef, useState } from 'react';
import { textOf } from '../../scene/keys';
import type { Viewport } from '../../scene/window';
import { useApp } from '../../store/state';
import type { Frame } from './marks';
import { scaleOf, type Size } from './scale';
import { framed, moved, type Motion } from './viewport';

/** Where a plot's zoom is kept. No viewport means the fitted frame. */
export interface Keeper {
  viewport?: Viewport;
  keep: (viewport: Viewport | undefined) => void;
}

export interface Steering {
  viewport?: Viewport;
  /** Whether a gesture is under way. */
  moving: boolean;
  /** One part of a gesture, which `settle` ends. */
  move: (motion: Motion) => void;
  settle: () => void;
  reset: () => void;
}

/** A plot's own zoom lasts until it has other axes or another equation. */
function useOwnKeeper({ x, y }: Frame): Keeper {
  const equation = useApp(({ reading: { scene } }) => ['f', 'a', 'b', 'F'].map((key) => textOf(scene, key)).join());
  const subject = [equation, x.title, x.log, y.title, y.log].join();
  const [kept, setKept] = useState<{ subject: string; viewport?: Viewport }>();
  return {
    viewport: kept?.subject === subject ? kept.viewport : undefined,
    keep: (viewport) => setKept({ subject, viewport }),
  };
}

export function useViewport(fitted: Frame, size: Size | undefined, keeper?: Keeper): Steering {
  const own = useOwnKeeper(fitted);
  const { viewport, keep } = keeper ?? own;
  const [underWay, setUnderWay] = useState<Viewport>();
  // Events may come faster than renders.
  const latest = useRef<Viewport>(undefined);
  function finish(at: Viewport | undefined): void {
    latest.current = undefined;
    setUnderWay(undefined);
    keep(at);
  }
  return {
    viewport: underWay ?? viewport,
    moving: underWay !== undefined,
    move(motion) {
      if (!size) return;
      latest.current = moved(scaleOf(framed(fitted, latest.current ?? viewport), size), motion);
      setUnderWay(latest.current);
    },
    settle: () => latest.current && finish(latest.current),
    reset: () => finish(undefined),
  };
}
