import type { Curves } from '../../../methods/general/types';
import { missedConditions } from '../../../numerics/general/system';
import { pinPatch } from '../../../scene/general/patches';
import type { SystemResult } from '../../../solve/general/result';

/** A condition that gives one entry its value at one point. */
export interface Pin {
  condition: number;
  entry: number;
  name: string;
  value: number;
  /** Where the point lies, from 0 at a to 1 at b. */
  share: number;
  /** Its place among a trajectory's misses, or −1 if trajectories start from it. */
  missed: number;
}

export function pinsOf({ general, job: { system } }: SystemResult): Pin[] {
  const missed = missedConditions(system);
  return general.conditions.flatMap(({ pins, isScale }, i) => {
    if (!pins || isScale) return [];
    const share = (system.points[pins.point] - system.a) / (system.b - system.a);
    return {
      condition: i,
      entry: pins.entry,
      name: general.equations.entries[pins.entry].text,
      value: pins.value,
      share,
      missed: missed.indexOf(i),
    };
  });
}

/** Whether its value is written so that a handle can set it. An eigenproblem's must stay 0. */
export const isSettable = ({ condition }: Pin, { reading, job }: SystemResult): boolean =>
  !job.system.modes && pinPatch(reading, condition, '0') !== undefined;

export const placeOf = ({ share }: Pin, [a, b]: Curves['interval']): number => (share === 1 ? b : a + share * (b - a));

/** The height at which the drawn curve of an entry passes a pin's point. */
export function heightAt({ share }: Pin, { values }: Curves, entry: number): number {
  const y = values[entry];
  const at = share * (y.length - 1);
  const i = Math.floor(at);
  return i === at ? y[i] : y[i] + (at - i) * (y[i + 1] - y[i]);
}
