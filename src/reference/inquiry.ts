import type { Problem } from '../numerics/problem';
import { resolve, type Failure } from './adapt';
import { Budget } from './budget';
import { ESTIMATE_MARGIN, isAmong, solutionOf } from './collection';
import { testForFamily, type FamilyTest } from './continuum';
import { allowance } from './extent';
import { gridWith } from './firstMesh';
import { curveOf, type Grid } from './grid';
import { NOISE_LEVEL } from './newton';
import { Survey } from './survey';
import { withTails } from './tail';
import type { Lead, Shortfall, Solution } from './types';
import { isAccurate, isSingular, verified, type Verified } from './verify';
import { newWorkspace, type Workspace } from './workspace';

/** One search: its problem, what it works with, and what it has found. */
export interface Inquiry {
  readonly survey: Survey;
  readonly work: Workspace;
  readonly began: number;
  readonly found: Solution[];
  /** The largest condition number among them. */
  condition: number;
  /** Reasons to think that a solution may have been missed. */
  readonly doubts: Set<Shortfall>;
  /** Reasons that are too weak for that, but forbid saying that there is none at all. */
  readonly hunches: Set<Shortfall>;
  /** Whether some strategy covered all curves. */
  covered: boolean;
}

/** For a whole search, in arithmetic operations: about four seconds on the machine of the benchmarks. */
const MOST_WORK = 5e9;
/** Evaluations of f for one test for a continuum, which takes up to eight solves. */
export const CONTINUUM_BUDGET = 1e6;

/** Enough to recognize a known solution, at a fraction of the cost of full accuracy. */
const ROUGH_TOLERANCE = 1e-7;
/** Two curves within this share of their range are one solution: after a rough solve, and after a full one. */
const ROUGH_SLACK = 1e-4;
const FINE_SLACK = 1e-6;

export function newInquiry(problem: Problem): Inquiry {
  const began = performance.now();
  const work = newWorkspace(new Budget(MOST_WORK, problem.equation.outline.cost));
  const survey = new Survey(work.budget, problem);
  return { survey, work, began, found: [], condition: 0, doubts: new Set(), hunches: new Set(), covered: false };
}

export function lookForFamily({ survey, work }: Inquiry, around?: Verified): FamilyTest {
  work.budget.allow(CONTINUUM_BUDGET);
  return testForFamily(work, survey, around);
}

/** Most later starts only lead back to a known solution, which a rough solve shows. */
function solveFromStart({ survey, work, found }: Inquiry, from: Grid, pieces: number): Verified | Failure | 'known' {
  const { problem, landmarks } = survey;
  const start = gridWith(problem, from, landmarks.at);
  const mostPieces = pieces + landmarks.at.length;
  if (found.length === 0) return verified(work, problem, start, mostPieces);
  const rough = resolve(work, problem, start, ROUGH_TOLERANCE, mostPieces);
  if (typeof rough === 'string') return rough;
  if (isAmong(curveOf(rough), found, allowance(rough, ROUGH_SLACK))) return 'known';
  return verified(work, problem, rough, mostPieces);
}

const isKnown = ({ curve, fine, errorEstimate }: Verified, found: Solution[]): boolean =>
  isAmong(curve, found, allowance(fine, FINE_SLACK) + ESTIMATE_MARGIN * errorEstimate);

/** Notes what a lead that gave no solution leaves open. */
function noteFailure({ doubts, hunches }: Inquiry, { sign }: Lead, failure: Failure): void {
  const reason = failure === 'diverged' ? 'unconfirmed' : failure;
  if (sign === 'root') doubts.add(reason);
  else if (sign === 'leap' || failure !== 'diverged') hunches.add(reason);
}

/** Solves from one lead, and keeps the solution if it is new. */
export function follow(inquiry: Inquiry, lead: Lead, pieces: number): 'new' | 'continuum' | 'nothing' {
  const { survey, found, doubts } = inquiry;
  const plain = lead.start ? solveFromStart(inquiry, lead.start, pieces) : 'diverged';
  if (typeof plain === 'string') {
    if (plain !== 'known') noteFailure(inquiry, lead, plain);
    return 'nothing';
  }
  const result = withTails(inquiry.work, survey.problem, plain);
  const { linear } = survey.problem.equation;
  const family = isSingular(result) ? lookForFamily(inquiry, linear ? undefined : result) : 'no-family';
  if (family === 'family') return 'continuum';
  if (!isAccurate(result)) {
    // Newton's method also comes to rest just past a fold, where there is nothing to confirm.
    const stalled = result.fine.noise > allowance(result.fine, NOISE_LEVEL) + result.roundOff;
    if (stalled && !isSingular(result)) noteFailure(inquiry, lead, 'diverged');
    else doubts.add(isSingular(result) ? 'round-off' : 'unconfirmed');
    return 'nothing';
  }
  if (isKnown(result, found)) return 'nothing';
  if (family !== 'no-family') doubts.add(family);
  found.push(solutionOf(result, performance.now() - inquiry.began));
  inquiry.condition = Math.max(inquiry.condition, result.condition);
  return 'new';
}
