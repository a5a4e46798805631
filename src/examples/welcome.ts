import type { Scene } from '../scene/keys';

/** What the bare address plays: shooting, with trajectories 0, 1, 2 and the solution visibly apart. */
export const welcome: Scene = { f: '4u^3 - 12x', left: '0', right: '1', method: 'shooting', slope: '1.5' };
