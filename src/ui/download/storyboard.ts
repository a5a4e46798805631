import type { Position } from '../../store/state';

/** One frame of an animation. */
export interface Moment extends Position {
  /** The share of the phase that has been played. */
  t: number;
  ms: number;
  /** The first and last of the iterations that were passed over to get here. */
  skipped?: [number, number];
}

export const MOST_FRAMES = 300;

/** Viewers slow down frames that are much shorter. */
const FRAME_MS = 60;
const FINAL_REST_MS = 4000;

/** The first iterations are for watching and reading. Later ones repeat them, so they gather pace as the player does. */
const paceAt = (k: number): { frames: number; rest: number } =>
  k < 3 ? { frames: 12, rest: 1500 } : { frames: 4, rest: 500 };

function iteration(k: number, phases: number): Moment[] {
  const { frames, rest } = paceAt(k);
  return Array.from({ length: phases * frames }, (_, i) => {
    const share = ((i % frames) + 1) / frames;
    return { k, phase: Math.floor(i / frames), t: share * share * (3 - 2 * share), ms: share < 1 ? FRAME_MS : rest };
  });
}

/** The frames of a run whose iterations have so many phases each. A long run jumps from its first ones to its last. */
export function storyboard(phases: number[]): Moment[] {
  const last = phases.length - 1;
  const ending = iteration(last, phases[last]);
  ending[ending.length - 1].ms = FINAL_REST_MS;
  const moments: Moment[] = [];
  for (let k = 0; k < last; k++) {
    const more = iteration(k, phases[k]);
    if (moments.length + more.length + ending.length > MOST_FRAMES)
      return [...moments, ...ending.map((moment): Moment => ({ ...moment, skipped: [k, last - 1] }))];
    moments.push(...more);
  }
  return [...moments, ...ending];
}
