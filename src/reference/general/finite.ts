import { freeEntries, type System } from '../../numerics/general/system';
import { Budget } from '../budget';
import { concludeLinear, ended } from './conclusion';
import { testForFamily } from './family';
import { firstGrid } from './firstMesh';
import { lookFurther } from './further';
import type { Shape } from './grid';
import { strengthening } from './homotopy';
import { follow, newInquiry, type Inquiry } from './inquiry';
import { shapeOf, shapeOver } from './solution';
import { bentToFit, bulging, wavy } from './starts';
import { along, FEW, FOR_A_PATH, FOR_A_START, from, MOST_SOLUTIONS, SEVERAL, type Steps } from './steps';
import type { SystemHints, SystemReference } from './types';

/** In arithmetic operations, for a whole search and for a quick one. */
export const WORK = 1.5e9;
export const QUICK_WORK = 5e7;
/** The constants' starts are tried at these multiples too. */
const MULTIPLES = [3, 10, 0.3, 30, 100, 0.1, 1e3, 1e-2, 1e4];

function* linearSteps(inquiry: Inquiry, { quick }: SystemHints): Steps<SystemReference> {
  const { equations, doubts } = inquiry;
  // Any start would do, but only this one finds a solution that is 0 without chasing round-off.
  const constants = inquiry.system.constants.map(() => 0);
  const start = firstGrid(equations, wavy(equations, [], constants), FEW);
  equations.budget.allow(FOR_A_START);
  follow(inquiry, start, true);
  if (quick) return ended(inquiry, 'stopped');
  // A thin layer spoils a coarse mesh everywhere, but a mesh can follow one that thins slowly.
  if (doubts.has('mesh')) yield* along(inquiry, strengthening(equations, start), 1);
  return concludeLinear(inquiry, start);
}

function* nonlinearSteps(inquiry: Inquiry, { guess, quick, previous = [] }: SystemHints): Steps<SystemReference> {
  const { system, equations, found } = inquiry;
  const ones = system.orders.map(() => 1);
  const plainAt = (multiple: number): Shape =>
    bentToFit(
      equations,
      wavy(
        equations,
        [],
        system.constants.map((value) => multiple * value),
      ),
      ones,
    );
  const plain = plainAt(1);
  for (const solution of quick ? previous : []) yield from(inquiry, shapeOf(system, solution), 2 * SEVERAL, true);
  if (guess) yield from(inquiry, shapeOver(system, plain, guess), SEVERAL, true);
  if (!quick || found.length === 0) yield from(inquiry, plain, FEW, true);
  if (found.length === 0)
    yield from(inquiry, bentToFit(equations, bulging(equations, system.constants), ones), FEW, true);
  if (found.length === 0) yield from(inquiry, plain, SEVERAL, true);
  for (const multiple of system.constants.length > 0 ? MULTIPLES : [])
    if (!quick || found.length === 0) yield from(inquiry, plainAt(multiple), SEVERAL, false);
  // With every entry given at a, there is nothing to choose.
  if (found.length > 0 && (quick || freeEntries(system).length === 0))
    return quick ? ended(inquiry, 'stopped') : ended(inquiry);

  const start = firstGrid(equations, plain, SEVERAL);
  const turnedBack = yield* along(inquiry, strengthening(equations, start), quick ? 1 : Infinity);
  if (quick) return ended(inquiry, 'stopped');
  equations.budget.allow(FOR_A_PATH);
  if (found.length === 0) inquiry.family ||= testForFamily(equations, start, 'curved') === 'family';
  const covered = yield* lookFurther(inquiry, start);
  if (found.length >= MOST_SOLUTIONS) return ended(inquiry, 'count');
  return covered && (found.length > 0 || turnedBack) ? ended(inquiry) : ended(inquiry, 'work');
}

/** The search between two finite ends. */
export function* searchFinite(
  system: System,
  hints: SystemHints = {},
  onProgress?: (share: number) => void,
): Generator<SystemReference | undefined, SystemReference> {
  const budget = new Budget(hints.quick ? QUICK_WORK : (hints.effort ?? 1) * WORK);
  const inquiry = newInquiry(system, budget);
  const steps = (system.linear ? linearSteps : nonlinearSteps)(inquiry, hints);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    onProgress?.(Math.min(1, budget.share));
    yield value === 'new' ? ended(inquiry, 'stopped') : undefined;
  }
}
