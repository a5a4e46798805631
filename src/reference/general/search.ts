import { freeEntries, type System, type SystemGuess } from '../../numerics/general/system';
import { Budget } from '../budget';
import { concludeLinear, ended } from './conclusion';
import { testForFamily } from './family';
import { firstGrid } from './firstMesh';
import { constantsOf, type Grid, type Shape } from './grid';
import { follow, newInquiry, type Gain, type Inquiry } from './inquiry';
import { randomNumbers, randomShape, shotLike } from './randomStarts';
import { leadersOf, sizesOf, unitsOf } from './sizes';
import { shapeOf, shapeOver } from './solution';
import { bentToFit, bulging, wavy } from './starts';
import { aroundFolds, strengthening } from './strength';
import type { SystemReference, SystemSolution } from './types';

export interface SystemHints {
  guess?: SystemGuess;
  /** Looks only for a first solution, and for the successors of the `previous` ones. */
  quick?: boolean;
  previous?: SystemSolution[];
  /** The share of the usual work that the search may do. */
  effort?: number;
}

/** Yields what each start led to, and nothing where it may be interrupted. */
type Steps<Result = void> = Generator<Gain | undefined, Result>;

/** In arithmetic operations, for a whole search and for a quick one. */
const WORK = 1.5e9;
const QUICK_WORK = 5e7;
/** In evaluations: for one start that is likely to work, for one path, and for one random start. */
const FOR_A_START = 3e6;
const FOR_A_PATH = 1e6;
const FOR_A_TRY = 2e5;
/** Some problems have infinitely many. */
const MOST_SOLUTIONS = 40;
/** Pieces of a first mesh: for the plainest start, and for one with waves. */
const FEW = 1;
const SEVERAL = 6;
/** The constants' starts are tried at these multiples too. */
const MULTIPLES = [3, 10, 0.3, 30, 100, 0.1, 1e3, 1e-2, 1e4];
/** Random starts end once so many in a row have added nothing, and so large a share of the work has gone on those. */
const PATIENCE = { some: { tries: 80, work: 0.1 }, none: { tries: 400, work: 0.3 } };
/** Every other one is a trajectory, and a third of those are the last of so many laps. */
const LAPS = 5;
/** They are as wild as they get after so many. */
const TAME_TRIES = 60;
/** Random starts that lead to a solution less often than this have not covered much ground. */
const LEAST_YIELD = 0.1;

const isOver = ({ equations, found }: Inquiry): boolean => equations.budget.share > 1 || found.length >= MOST_SOLUTIONS;

function from(inquiry: Inquiry, shape: Shape, pieces: number, likely: boolean): Gain {
  inquiry.equations.budget.allow(likely ? FOR_A_START : FOR_A_TRY);
  return follow(inquiry, firstGrid(inquiry.equations, shape, pieces), likely);
}

/** Follows each start that a path gives, until the path ends or there are `enough` solutions. */
function* along<End>(
  inquiry: Inquiry,
  path: Generator<Grid | undefined, End>,
  enough = Infinity,
): Steps<End | undefined> {
  inquiry.equations.budget.allow(FOR_A_PATH);
  while (!isOver(inquiry) && inquiry.found.length < enough) {
    const { done, value } = path.next();
    if (done) return value;
    yield value && follow(inquiry, value, false);
  }
  return undefined;
}

/** Tries random starts like `plain` or like a solution. True if they cover enough ground to suggest that there is no other. */
function* atRandom(inquiry: Inquiry, plain: Grid): Steps<boolean> {
  const { equations, found } = inquiry;
  const { budget } = equations;
  const random = randomNumbers(1992);
  const latest = { tries: 0, work: budget.share };
  let followed = 0;
  let led = 0;
  for (let tries = 1; !isOver(inquiry); tries++) {
    while (followed < found.length && budget.share < 0.5)
      yield* along(inquiry, aroundFolds(equations, found[followed++].coarse.grid));
    // Earlier solutions are the plainer ones, and are drawn more often.
    const like = [plain, ...found.map(({ coarse }) => coarse.grid)][Math.floor(random() ** 2 * (found.length + 1))];
    const units = unitsOf(like, sizesOf(like));
    const sizes = leadersOf(like)
      .slice(0, like.orders.length)
      .map((e) => units[e]);
    const wildness = Math.min(1, tries / TAME_TRIES);
    const shape = randomShape(equations, { sizes, constants: constantsOf(like), wildness }, random);
    const shot = tries % 2 === 0 ? shotLike(equations, shape, sizes, tries % 6 === 0 ? LAPS : 1) : undefined;
    const gain = from(inquiry, shot ?? shape, shot ? 2 * SEVERAL : SEVERAL, false);
    yield gain;
    if (gain !== 'nothing') led++;
    if (gain === 'new') Object.assign(latest, { tries, work: budget.share });
    const patience = PATIENCE[found.length > 0 ? 'some' : 'none'];
    // A solution that only one start led to suggests others that none did (Good, 1953).
    if (tries - latest.tries >= patience.tries && budget.share - latest.work >= patience.work)
      return found.length === 0 || (led >= LEAST_YIELD * tries && found.every(({ hits }) => hits > 1));
  }
  return false;
}

function* linearSteps(inquiry: Inquiry, { quick }: SystemHints): Steps<SystemReference> {
  const { equations, doubts } = inquiry;
  const start = firstGrid(equations, wavy(equations, [], inquiry.system.constants), FEW);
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
  if (found.length === 0) inquiry.family ||= testForFamily(equations, start) === 'family';
  const covered = yield* atRandom(inquiry, start);
  if (found.length >= MOST_SOLUTIONS) return ended(inquiry, 'count');
  return covered && (found.length > 0 || turnedBack) ? ended(inquiry) : ended(inquiry, 'work');
}

/**
 * Looks for every solution. Yields what is known whenever that grows, and nothing where it may be interrupted.
 * `onProgress` is told the share of the most work that a search may do.
 */
export function* searchSystem(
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

/** The whole search, in one go. */
export function searchSystemToEnd(system: System, hints?: SystemHints): SystemReference {
  const steps = searchSystem(system, hints);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
