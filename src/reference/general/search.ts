import { freeEntries, type System, type SystemGuess } from '../../numerics/general/system';
import { between } from '../../numerics/problem';
import { Budget } from '../budget';
import type { Shortfall } from '../types';
import { isWellPosed, testForFamily } from './family';
import { firstGrid } from './firstMesh';
import { constantsOf, type Grid, type Shape } from './grid';
import { follow, newInquiry, type Gain, type Inquiry } from './inquiry';
import { leadersOf, sizesOf, unitsOf } from './sizes';
import { shapeOf, shapeOver } from './solution';
import { bentToFit, randomNumbers, randomShape, wavy } from './starts';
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

type Steps<Result> = Generator<SystemReference | undefined, Result>;

/** In arithmetic operations, for a whole search and for a quick one. */
const WORK = 1.2e9;
const QUICK_WORK = 5e7;
/** In evaluations: for one start that is likely to work, for one path, and for one random start. */
const FOR_A_START = 3e6;
const FOR_A_PATH = 1e6;
const FOR_A_TRY = 2e5;
/** Some problems have infinitely many. */
const MOST_SOLUTIONS = 20;
/** Pieces of a first mesh: for the plainest start, and for one with waves. */
const FEW = 2;
const SEVERAL = 6;
/** Random starts go on until so many in a row have added nothing, and several times as long while there is no solution. */
const PATIENCE = 100;
const PATIENCE_FOR_NONE = 400;
/** Random starts that lead to a solution less often than this have not covered much ground. */
const LEAST_YIELD = 0.1;
/** Of several reasons, the one that tells the user most comes first. */
const PRECEDENCE: readonly Shortfall[] = [
  'stopped',
  'count',
  'landmarks',
  'round-off',
  'domain',
  'mesh',
  'unconfirmed',
  'work',
];

function ended({ found, family, doubts }: Inquiry, ...more: Shortfall[]): SystemReference {
  const solutions = found.map(({ solution }) => solution);
  if (family && found.length === 0 && !more.includes('stopped'))
    return { outcome: 'continuum', search: 'finished', solutions };
  const outcome = found.length > 0 ? 'found' : 'none-found';
  const reasons = [...doubts, ...more, ...(family ? ['count'] : [])];
  const shortfall = PRECEDENCE.find((reason) => reasons.includes(reason));
  return shortfall
    ? { outcome, search: 'cut-short', shortfall, solutions, family }
    : { outcome, search: 'finished', solutions };
}

/** Whether f is free of poles on the closed interval. An end such as π/2 is rounded, so a pole may lie just outside. */
function isRegular({ a, b, outline }: System): boolean {
  const all = between(-Infinity, Infinity);
  const slack = 4 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  const holds = (from: number, to: number, depth: number): boolean =>
    outline.f(between(from, to), all, all).regular ||
    (depth > 0 && holds(from, (from + to) / 2, depth - 1) && holds((from + to) / 2, to, depth - 1));
  return holds(a - slack, b + slack, 8);
}

/** A linear problem with regular coefficients has exactly one solution, unless it is resonant. */
function concludeLinear(inquiry: Inquiry, start: Grid): SystemReference {
  const { system, equations, found, doubts } = inquiry;
  const regular = isRegular(system);
  if (doubts.has('landmarks') || doubts.has('mesh')) return ended(inquiry, ...(regular ? [] : (['domain'] as const)));
  equations.budget.allow(FOR_A_START);
  if (found.length > 0 && regular && isWellPosed(equations, found[0])) return { ...ended(inquiry), search: 'proved' };
  equations.budget.allow(FOR_A_START);
  const test = testForFamily(equations, found[0]?.coarse.grid ?? start);
  if (test === 'family') return { outcome: 'continuum', search: 'finished', solutions: [] };
  if (test === 'resonant' && regular) return { outcome: 'none-found', search: 'finished', solutions: [] };
  if (found.length > 0) return test === 'round-off' ? ended(inquiry, test) : ended(inquiry);
  return ended(inquiry, !regular ? 'domain' : test === 'round-off' ? test : 'unconfirmed');
}

/** Looks for every solution. Yields what is known whenever that grows, and nothing where it may be interrupted. */
export function* searchSystem(
  system: System,
  { guess, quick, previous = [], effort = 1 }: SystemHints = {},
  onProgress?: (share: number) => void,
): Steps<SystemReference> {
  const budget = new Budget(quick ? QUICK_WORK : effort * WORK);
  const inquiry = newInquiry(system, budget);
  const { equations, found } = inquiry;
  const isOver = (): boolean => budget.share > 1 || found.length >= MOST_SOLUTIONS;

  function* attempt(start: Grid, likely: boolean): Steps<Gain> {
    const gain = follow(inquiry, start, likely);
    onProgress?.(Math.min(1, budget.share));
    yield gain === 'new' ? ended(inquiry, 'stopped') : undefined;
    return gain;
  }
  function attemptShape(shape: Shape, pieces: number, likely: boolean): Steps<Gain> {
    budget.allow(likely ? FOR_A_START : FOR_A_TRY);
    return attempt(firstGrid(equations, shape, pieces), likely);
  }
  function* along<Ending>(path: Generator<Grid | undefined, Ending>): Steps<Ending | undefined> {
    budget.allow(FOR_A_PATH);
    while (!isOver()) {
      const { done, value } = path.next();
      if (done) return value;
      if (value) yield* attempt(value, false);
      else yield;
      if (quick && found.length > 0) break;
    }
    return undefined;
  }

  const level = wavy(equations, [], system.constants);
  if (system.linear) {
    const start = firstGrid(equations, level, FEW);
    budget.allow(Infinity);
    follow(inquiry, start, true);
    return quick ? ended(inquiry, 'stopped') : concludeLinear(inquiry, start);
  }

  const ones = system.orders.map(() => 1);
  const plain = bentToFit(equations, level, ones);
  for (const solution of quick ? previous : []) yield* attemptShape(shapeOf(system, solution), 2 * SEVERAL, true);
  if (guess) yield* attemptShape(shapeOver(system, plain, guess), SEVERAL, true);
  if (!quick || found.length === 0) yield* attemptShape(plain, FEW, true);
  const start = firstGrid(equations, plain, SEVERAL);
  if (found.length === 0) yield* attemptShape(plain, SEVERAL, true);
  const turnedBack = found.length === 0 && (yield* along(strengthening(equations, start)));
  if (quick) return ended(inquiry, 'stopped');
  // With every entry given at a, there is nothing to choose.
  if (found.length > 0 && freeEntries(system).length === 0) return ended(inquiry);
  budget.allow(FOR_A_PATH);
  if (found.length === 0 && !inquiry.family) inquiry.family = testForFamily(equations, start) === 'family';

  const random = randomNumbers(1992);
  let tries = 0;
  let led = 0;
  for (let idle = 0, followed = 0; !isOver() && idle < (found.length > 0 ? PATIENCE : PATIENCE_FOR_NONE); tries++) {
    while (followed < found.length && budget.share < 0.5)
      yield* along(aroundFolds(equations, found[followed++].coarse.grid));
    const like = found[Math.floor(random() * (found.length + 1))]?.coarse.grid ?? start;
    const units = unitsOf(like, sizesOf(like));
    const sizes = leadersOf(like).map((e) => units[e]);
    const gain = yield* attemptShape(randomShape(equations, sizes, constantsOf(like), random), SEVERAL, false);
    idle = gain === 'new' ? 0 : idle + 1;
    if (gain !== 'nothing') led++;
  }
  if (found.length >= MOST_SOLUTIONS) return ended(inquiry, 'count');
  // A solution that only one start led to suggests others that none did (Good, 1953).
  const covered = found.length > 0 ? led >= LEAST_YIELD * tries && found.every(({ hits }) => hits > 1) : turnedBack;
  return covered && !isOver() ? ended(inquiry) : ended(inquiry, 'work');
}

/** The whole search, in one go. */
export function searchSystemToEnd(system: System, hints?: SystemHints): SystemReference {
  const steps = searchSystem(system, hints);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
