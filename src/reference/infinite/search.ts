import { freeEntries, type System, type SystemGuess } from '../../numerics/general/system';
import { Budget } from '../budget';
import { fitted } from '../general/adapt';
import { ended } from '../general/conclusion';
import { QUICK_WORK, searchFinite, WORK } from '../general/finite';
import { firstGrid } from '../general/firstMesh';
import { sampled, type Grid, type Shape } from '../general/grid';
import { equationsOf } from '../general/inquiry';
import { bentToFit, wavy } from '../general/starts';
import { MOST_SOLUTIONS, SEVERAL } from '../general/steps';
import type { SystemHints, SystemReference, SystemSolution } from '../general/types';
import type { Shortfall } from '../types';
import { indexAmong, sizesIn } from './change';
import { cutAt, reachOf } from './cuts';
import { freedomOf, loaded } from './freedom';
import { extentOf, naturalReach } from './lengths';
import { followOut, type Ending, type Limit } from './outward';
import { isPlaceless, slid, slidesFreely } from './sliding';
import { meshOf, shapeOfSolution, solvedOn, type Cut } from './stage';

type Steps<Result = void> = Generator<SystemReference | undefined, Result>;

/** A first solution is looked for at these multiples of the natural reach. */
const LADDER = [1, 3, 1 / 3, 10, 30, 1 / 30, 300];
/** A shape is first cut at these multiples of its extent. */
const AROUND_A_SHAPE = [1.5, 3];
/** Further solutions are looked for at these multiples of the extent of those known, each with a share of the work. */
const FURTHER = [
  { multiple: 1.5, effort: 0.3 },
  { multiple: 3, effort: 0.2 },
];
/** A candidate may keep changing until the cut has moved by this factor: the first, whose length may be any; and the rest. */
const PATIENCE = { first: 1e12, later: 8 };
/** Nor may it take more than this share of the work while it does. */
const PATIENT_SHARE = 0.15;
/** Moving the cut out takes several solves, so a quick search gets this many times the usual work. */
const QUICK_STAGES = 4;
/** The load that tests a linear problem is this share of the natural reach wide. */
const LOAD_WIDTH = 0.3;

class Search {
  readonly found: { solution: SystemSolution }[] = [];
  readonly doubts = new Set<Shortfall>();
  family = false;
  private readonly budget: Budget;
  private readonly work: number;
  private readonly natural: number;
  private readonly started = performance.now();
  private candidates = 0;

  constructor(
    private readonly system: System,
    private readonly hints: SystemHints,
  ) {
    this.work = hints.quick ? QUICK_STAGES * QUICK_WORK : (hints.effort ?? 1) * WORK;
    this.budget = new Budget(this.work);
    this.natural = naturalReach(system, this.budget);
  }

  get share(): number {
    return Math.min(1, this.budget.share);
  }

  *all(): Steps<SystemReference> {
    const { system, found, hints } = this;
    for (const solution of hints.quick ? (hints.previous ?? []) : []) yield* this.fromPrevious(solution);
    if (hints.guess && !system.linear) yield* this.fromGuess(hints.guess);
    for (const multiple of LADDER) {
      // Every cut of a linear problem leads the same way.
      const isWanted =
        found.length === 0 && !this.family ? !(system.linear && this.candidates > 0) : multiple === 1 && !hints.quick;
      if (isWanted && this.share < 1) yield* this.searchCut(multiple * this.natural, { quick: true });
    }
    if (hints.quick) return ended(this, 'stopped');
    if (found.length > 0 && freeEntries(system).length === 0) return ended(this);
    const covered = yield* system.linear ? this.bearsALoad() : this.lookFurther();
    if (found.length >= MOST_SOLUTIONS) return ended(this, 'count');
    if (found.length === 0 && this.candidates > 0) return ended(this, 'tail');
    return covered && found.length > 0 ? ended(this) : ended(this, system.linear ? 'unconfirmed' : 'work');
  }

  private cutAt(reach: number, system = this.system): Cut {
    const cut = cutAt(system, reach);
    return { system: cut, ...equationsOf(cut, this.budget) };
  }

  /** True if it leads to a solution, new or not. */
  private *follow(cut: Cut, start: Grid): Steps<boolean> {
    const { found, doubts } = this;
    const patience = PATIENCE[this.candidates === 0 ? 'first' : 'later'] * reachOf(cut.system);
    const manner = { patience, share: this.share + PATIENT_SHARE };
    const slides = isPlaceless(cut.system) ? yield* slidesFreely(cut, start, manner) : undefined;
    if (slides !== undefined) {
      this.candidates++;
      this.family ||= slides;
      return slides;
    }
    const first = solvedOn(cut, start);
    yield;
    if (typeof first === 'string') return false;
    this.candidates++;
    const ending = yield* followOut(first, manner);
    if (ending.kind === 'unsettled') doubts.add(this.share < 1 ? 'tail' : 'work');
    if (ending.kind !== 'limit') return false;
    const known = found.map(({ solution }) => solution);
    if (indexAmong(known, ending) >= 0) return true;
    if (!ending.stages[1].complete) doubts.add('landmarks');
    this.noteFreedom(ending);
    found.push({ solution: { ...ending.solution, milliseconds: performance.now() - this.started } });
    yield ended(this, 'stopped');
    return true;
  }

  private noteFreedom(limit: Limit): void {
    const freedom = freedomOf(limit);
    if (freedom === 'family') this.family = true;
    if (freedom === 'unclear') this.doubts.add('unconfirmed');
  }

  private *fromSolution(cut: Cut, solution: SystemSolution): Steps<boolean> {
    // A solution's mesh has been halved for its check.
    const places = [...solution.curves[0].breaks].filter((_, i) => i % 2 === 0);
    return yield* this.follow(cut, sampled(cut.equations, meshOf(cut.equations, places), shapeOfSolution(solution)));
  }

  private *fromPrevious(solution: SystemSolution): Steps {
    const extent = extentOf(this.system, shapeOfSolution(solution)) ?? this.natural;
    yield* this.fromSolution(this.cutAt(AROUND_A_SHAPE[0] * extent), solution);
  }

  private *fromGuess(guess: SystemGuess): Steps {
    const extent = extentOf(this.system, guess) ?? this.natural;
    for (const multiple of AROUND_A_SHAPE) {
      const cut = this.cutAt(multiple * extent);
      const { system, equations } = cut;
      const ones = system.orders.map(() => 1);
      const plain = bentToFit(equations, wavy(equations, [], system.constants), ones);
      const shape: Shape = (x, z) => {
        plain(x, z);
        guess(x, z);
      };
      const start = fitted(equations, firstGrid(equations, shape, SEVERAL), shape);
      if (yield* this.follow(cut, start)) return;
      const placed = yield* slid(cut, start);
      if (placed && (yield* this.follow(cut, placed))) return;
    }
  }

  /** Follows each solution of the problem at one cut, as the finite solver finds it. */
  private *searchCut(reach: number, hints: SystemHints): Steps<SystemReference> {
    const cut = this.cutAt(reach);
    const work = hints.quick ? QUICK_WORK : (hints.effort ?? 1) * WORK;
    let counted = 0;
    const steps = searchFinite(cut.system, hints, (share) => {
      this.budget.spendOperations((share - counted) * work);
      counted = share;
    });
    for (let followed = 0; ;) {
      const { done, value } = steps.next();
      for (; value && followed < value.solutions.length && !this.isOver(); followed++)
        yield* this.fromSolution(cut, value.solutions[followed]);
      if (done) return value;
      if (this.isOver()) return ended(this, 'work');
      yield;
    }
  }

  private isOver(): boolean {
    return this.share >= 1 || this.found.length >= MOST_SOLUTIONS;
  }

  /** True if the search at each cut covered its ground. */
  private *lookFurther(): Steps<boolean> {
    let covered = true;
    for (const { multiple, effort } of FURTHER) {
      const extents = this.found.map(({ solution }) => extentOf(this.system, shapeOfSolution(solution)) ?? 0);
      const reach = multiple * (Math.max(0, ...extents) || this.natural);
      const { search, outcome } = yield* this.searchCut(reach, { effort: (effort * this.work) / WORK });
      covered &&= search === 'finished' && outcome !== 'continuum';
    }
    return covered;
  }

  /** A linear problem has no second solution if it has one under any load. */
  private *bearsALoad(): Steps<boolean> {
    if (this.found.length === 0) return false;
    const system = loaded(this.system, sizesIn(this.found[0].solution), LOAD_WIDTH * this.natural);
    const cut = this.cutAt(this.natural, system);
    const first = solvedOn(cut, firstGrid(cut.equations, wavy(cut.equations, [], system.constants), SEVERAL));
    const ending: Ending =
      typeof first === 'string'
        ? { kind: 'unsettled' }
        : yield* followOut(first, { patience: PATIENCE.first * this.natural });
    if (ending.kind === 'limit') this.noteFreedom(ending);
    return ending.kind === 'limit';
  }
}

/** Looks for the solutions of a problem with an infinite end: the limits of those of the cut problem, as the cut moves out. */
export function* searchInfinite(
  system: System,
  hints: SystemHints,
  onProgress?: (share: number) => void,
): Steps<SystemReference> {
  const search = new Search(system, hints);
  const steps = search.all();
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    onProgress?.(search.share);
    yield value;
  }
}
