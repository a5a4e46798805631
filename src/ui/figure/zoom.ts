import { windowText, type Viewport } from '../../scene/window';
import { edit } from '../../store/editing';
import { useLive } from '../../store/state';
import type { Keeper } from '../plot/useViewport';

const keep = (viewport: Viewport | undefined): void => edit({ window: viewport && windowText(viewport) }, 'stay');

/** The figure's zoom is kept in the link. */
export const useLinkedZoom = (): Keeper => ({ viewport: useLive((state) => state.reading.window), keep });
