import { bare, SystemBreakdown } from './breakdown';
import { missDamper } from './damping';
import { shooter } from './trajectory';
import type { IterateOfKind, SystemShot, SystemTask } from './types';

/** Shots from the one free value that there must be. */
function soleShooter({ system, settings }: SystemTask): (s: number) => SystemShot {
  if (settings.start.length !== 1) throw new SystemBreakdown({ outcome: 'not-applicable', why: 'several-free' });
  const shoot = shooter(system, settings);
  return (s) => shoot([s]).shot;
}

/** Shooting with J taken from the last two iterates. */
export function* secant(task: SystemTask): Iterable<IterateOfKind<'bare' | 'aimed'>> {
  const shoot = soleShooter(task);
  const damp = missDamper(task);
  let before = shoot(task.settings.start[0]);
  yield bare(before);
  for (let shot = shoot(task.settings.slope2); ;) {
    const [s] = shot.free;
    const J = s === before.free[0] ? 0 : (shot.misses[0] - before.misses[0]) / (s - before.free[0]);
    if (J === 0) throw new SystemBreakdown({ outcome: 'singular', what: 'equal-misses' }, bare(shot));
    const change = -shot.misses[0] / J;
    const aimed = { ...shot, kind: 'aimed' as const, J: [[J]], change: [change] };
    yield aimed;
    before = shot;
    ({ shot } = damp(aimed, (t) => ({ shot: shoot(s + t * change) })));
  }
}

/** Shooting that halves a bracket of two free values whose misses differ in sign. */
export function* bisection(task: SystemTask): Iterable<IterateOfKind<'bare' | 'bracketed'>> {
  const shoot = soleShooter(task);
  const first = shoot(task.settings.start[0]);
  yield bare(first);
  const isOnFirstSide = ({ misses }: SystemShot): boolean => Math.sign(misses[0]) === Math.sign(first.misses[0]);
  let shot = shoot(task.settings.slope2);
  if (isOnFirstSide(shot)) throw new SystemBreakdown({ outcome: 'not-applicable', why: 'one-sign' }, bare(shot));
  for (let [one, other] = [first.free[0], shot.free[0]]; ;) {
    yield { ...shot, kind: 'bracketed', bracket: [one, other] };
    shot = shoot((one + other) / 2);
    if (isOnFirstSide(shot)) one = shot.free[0];
    else other = shot.free[0];
  }
}
