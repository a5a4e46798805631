import { catalog, directionOf, uses } from '../methods/catalog';
import { isShot, type Iterate } from '../methods/iterates';
import type { History, Settings } from '../methods/types';
import { differences, type Difference } from '../numerics/differences';
import type { State } from '../numerics/problem';

/** Where an iterate stands at one mesh point: the u and u' at which its method takes f, q and p. */
export interface Standing extends State {
  /** By how much u and u' vary along the whole iterate, which gives each a scale. */
  spread: State;
  /** The free value of a shot. */
  slope?: number;
}

/** Enough to tell an iterate's size. */
const SPREAD_POINTS = 16;

function slopeAt(iterate: Iterate, settings: Settings, h: number, i: number): number {
  const { u } = iterate;
  const { method } = settings;
  const by = ({ behind, ahead }: Difference): number => (behind * (u[i] - u[i - 1]) + ahead * (u[i + 1] - u[i])) / h;
  if (uses(method, 'difference')) return by(differences[settings.difference]);
  // Semi-implicit Euler takes f at the new u with the old u'.
  const lags =
    uses(method, 'integrator') && !catalog[method].superposes && settings.integrator === 'semi-implicit-euler';
  const behind = directionOf(settings) === 'forward' ? i - 1 : i + 1;
  // A mesh too fine for slopes to be kept is fine enough for a difference.
  return ('slopes' in iterate ? iterate.slopes?.[lags ? behind : i] : undefined) ?? by(differences.central);
}

function spreadOf(values: number[]): number {
  const finite = values.filter(Number.isFinite);
  return finite.length > 0 ? Math.max(...finite) - Math.min(...finite) : 0;
}

/** One for each iterate, at the inner mesh point i. It reads a few values of each, so the page can afford it. */
export function standingsAt({ x, iterates }: History, settings: Settings, i: number): Standing[] {
  const steps = x.length - 1;
  const h = (x[steps] - x[0]) / steps;
  const across = Array.from({ length: SPREAD_POINTS + 1 }, (_, j) => 1 + Math.round((j * (steps - 2)) / SPREAD_POINTS));
  return iterates.map((iterate) => ({
    u: iterate.u[i],
    v: slopeAt(iterate, settings, h, i),
    spread: {
      u: spreadOf(across.map((j) => iterate.u[j])),
      v: spreadOf(across.map((j) => slopeAt(iterate, settings, h, j))),
    },
    slope: isShot(iterate) ? iterate.slope : undefined,
  }));
}
