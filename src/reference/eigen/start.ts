import type { System } from '../../numerics/general/system';
import type { Budget } from '../budget';
import { stretchOf } from './interval';
import { endsAt, FIRST_REACH } from './outward';
import { Pencil } from './pencil';
import { polynomialOf } from './polynomial';

export interface Start {
  pencil: Pencil;
  reach: number;
  /** Whether every landmark of the equations was located. */
  complete: boolean;
}

/** Equations that overflow at the first cut are tried on one this many times as near, so many times. */
const SHRINKING = { factor: 20, times: 12 };
/** A pivot below this, at two shifts with nothing special about them, is one of a matrix that is always singular. */
const SINGULAR = 1e-13;
const ANY_SHIFTS = [-0.731, 1.917];

/** A first mesh on which the equations have values. */
export function startOf(system: System, budget: Budget): Start | 'not-polynomial' | 'undefined' {
  for (let tries = 0, reach = FIRST_REACH; tries < (system.infinite ? SHRINKING.times : 1); tries++) {
    const { equations, breaks, complete } = stretchOf(system, budget, endsAt(system, [reach, reach]));
    const polynomial = polynomialOf(system, equations.anchors);
    if (!polynomial) return 'not-polynomial';
    const pencil = new Pencil(equations, polynomial, breaks);
    if (pencil.inverted(ANY_SHIFTS[0] * pencil.spacing)) return { pencil, reach, complete };
    reach /= SHRINKING.factor;
  }
  return 'undefined';
}

export const isAlwaysSingular = (pencil: Pencil): boolean =>
  ANY_SHIFTS.every((share) => !((pencil.inverted(share * pencil.spacing)?.pivot ?? 1) > SINGULAR));
