import type { Scene } from '../scene/keys';

/** What the bare address plays: shooting, with trajectories 0, 1, 2 and the solution visibly apart. */
export const welcome: Scene = { f: 'u^3', a: '0', b: '1', left: '0.5', right: '1', method: 'shooting', slope: '2' };
