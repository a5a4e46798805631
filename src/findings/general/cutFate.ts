import type { Curves } from '../../methods/general/types';
import type { System } from '../../numerics/general/system';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import { fateOf } from '../../reference/infinite/fate';
import { NEAR } from '../errors';
import { located, type Located } from '../located';
import { eigenvalueNoise, eigenvalueOf, eigenvalueReach, eigenvalueToward, nearestMode } from './modes';
import { otherCuts, withCut } from './otherCuts';
import { MOST_MODES, searchModes, widened } from './moreModes';
import { continuumHolding } from './spectrum';

/** Why a solution of the cut problem is far from those of the problem as posed. */
export type CutCause =
  /** It tends to one of them as the cut moves out: of an eigenproblem, to the mode of this `eigenvalue`. */
  | { why: 'cut-too-near'; eigenvalue?: Located }
  | { why: 'only-by-cut' }
  /** Its eigenvalue lies in the continuous spectrum, and stays there. */
  | { why: 'continuous'; from: Located };

/** `cut` if it is not known what becomes of that solution, and `missed` if it tends to one that the search lacks. */
export type CutFinding = CutCause | { why: 'cut' | 'missed' };

/** An eigenvalue of the cut problem is followed to cuts this many times as far out. */
const FARTHER = [2, 4, 16, 64, 256];
const DIGITS = 6;

const finite = (system: System): System => ({ ...system, infinite: undefined });

/** In the order in which they were sought. */
const ranked = ({ solutions, spectrum }: SystemReference): SystemSolution[] =>
  spectrum?.sought === 'highest' ? solutions.toReversed() : solutions;

/** The cut problem's own modes, as far as the one that some curves look like. */
export function* modesOnCut(system: System, end: Curves): Generator<undefined, SystemReference> {
  const onCut = finite(system);
  return yield* widened(onCut, end, yield* searchModes(onCut, system.modes ?? 1));
}

/** Eigenvalues keep their order as the cut moves, so one is followed by its place among the cut problem's. */
export function* fateOfMode(
  system: System,
  end: Curves,
  onCut: SystemReference,
  posed: SystemReference,
): Generator<undefined, CutFinding> {
  const { mode, gapInBody } = nearestMode(system, end, onCut.solutions);
  if (gapInBody > NEAR) return { why: 'cut' };
  if (onCut.search === 'cut-short' || onCut.spectrum?.sought === 'nearest-zero') return { why: 'cut' };
  const place = ranked(onCut).indexOf(mode);
  const isEnough = place < posed.solutions.length || posed.spectrum?.end;
  const known = isEnough ? posed : yield* searchModes(system, Math.min(MOST_MODES, place + 2));
  const target = ranked(known).at(place);
  if (!target) {
    const from = continuumHolding(known, [eigenvalueOf(mode)]);
    return from ? { why: 'continuous', from } : { why: 'cut' };
  }
  for (const cut of otherCuts(system, FARTHER)) {
    const there = ranked(yield* searchModes(finite(withCut(system, cut)), place + 1)).at(place);
    if (!there || Math.abs(eigenvalueOf(there) - eigenvalueOf(target)) > eigenvalueReach(target, known.solutions))
      continue;
    const eigenvalue = located(eigenvalueToward(target, eigenvalueOf(end)), eigenvalueNoise(target), DIGITS);
    return { why: 'cut-too-near', eigenvalue };
  }
  return { why: 'cut' };
}

export function* fateOfSolution(
  system: System,
  onCut: SystemSolution,
  { solutions }: SystemReference,
): Generator<undefined, CutFinding> {
  const fate = yield* fateOf(system, onCut, solutions);
  if (fate.kind === 'tends') return { why: fate.index < 0 ? 'missed' : 'cut-too-near' };
  return { why: fate.kind === 'artefact' ? 'only-by-cut' : 'cut' };
}
