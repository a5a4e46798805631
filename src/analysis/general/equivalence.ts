import { noisesOf, solutionOnMesh } from '../../findings/general/errors';
import { inUnits, yardstickOf, type Yardstick } from '../../findings/general/yardstick';
import { uses, type MethodName } from '../../methods/catalog';
import { conditionsAt } from '../../methods/general/conditions';
import { sizesOf } from '../../methods/general/curves';
import { freeValuesOf } from '../../methods/general/restart';
import { variedSystem } from '../../methods/general/setup';
import type { Curves, SystemTask } from '../../methods/general/types';
import type { System } from '../../numerics/general/system';
import { fixedSteps, isAdaptive, type IntegratorName } from '../../numerics/integrators';
import { maxDistance } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { claimNames, claimOf, DIGITS, withStart, type Claim, type ClaimName } from '../equivalence';
import type { Comparison, Pair } from '../sideBySide';
import { mostPointsFor } from './meshStudy';
import { iteratesOf, limitOf, projectionsOf, type Side } from './sideBySide';

/** Its `curves` are in a yardstick's units. */
export interface SystemPair extends Pair {
  drawn: Curves[];
}

export interface SystemEquivalence {
  /** A start is shooting's free values. */
  claims: Claim<SystemPair, number[]>[];
  /** What they were measured with, and the order in h that theory then gives the gaps. */
  N: number;
  integrator: IntegratorName;
  order: number;
}

/** Each claim takes so many runs, half of them on twice as many points. */
const RUNS = 12;
const MOST_POINTS = 401;

function sidesOf(task: SystemTask, name: ClaimName): [Side, Side] {
  if (name === 'limit') return [limitOf(task, 'relaxation'), limitOf(task, 'shooting')];
  if (name === 'idempotent') return projectionsOf(task);
  if (name === 'superposition') return [iteratesOf(task, 'relaxation'), iteratesOf(task, 'linear-shooting')];
  const ruled = variedSystem(task, { linearization: name });
  return [iteratesOf(ruled, 'shooting'), iteratesOf(ruled, 'projection')];
}

/** Compares on one mesh after another, all by the largest sizes that the unknowns have on the first. */
function comparer(task: SystemTask, name: ClaimName, noises?: number[]): (N: number) => Comparison<SystemPair> {
  let kept: Yardstick | undefined;
  return (N) => {
    const [one, other] = sidesOf(variedSystem(task, { N }), name);
    const halves = one.halves.slice(0, other.halves.length).map((half, k) => [half, other.halves[k]]);
    const sizes = halves.flat().map(({ curves }) => sizesOf(curves));
    const largest = Array.from({ length: task.system.size }, (_, j) => Math.max(...sizes.map((each) => each[j])));
    const yardstick = (kept ??= yardstickOf(task.system, largest, noises));
    const pairs = halves.map(([first, second]): SystemPair => ({
      curves: [inUnits(yardstick, first.curves), inUnits(yardstick, second.curves)],
      noise: first.noiseIn(yardstick) + second.noiseIn(yardstick),
      drawn: [first.curves, second.curves],
    }));
    return { pairs, dropouts: [...one.dropouts, ...other.dropouts] };
  };
}

/** Whether the conditions have the same derivatives at a small z and at a large one of the other sign. */
function hasLinearConditions(system: System): boolean {
  const jacobianAt = (scale: number): Float64Array =>
    conditionsAt(
      system,
      system.points.map((_, p) => Float64Array.from({ length: system.size }, (_, j) => scale * (2 + Math.sin(p + j)))),
    ).jacobian;
  return maxDistance(jacobianAt(0.1), jacobianAt(-1e3)) === 0;
}

/**
 * The paper's theorems, measured on this problem. A start is looked for near `solution`. P² = P is left out where a
 * condition is nonlinear, since one projection does not meet it.
 */
export function* systemEquivalence(
  given: SystemTask,
  solution?: SystemSolution,
): Generator<SystemEquivalence | undefined> {
  const { system, settings } = given;
  const N = Math.min(settings.N, MOST_POINTS, Math.floor(mostPointsFor(system) / RUNS) + 1);
  // Steps that adapt do not halve with the mesh.
  const integrator = isAdaptive(settings.integrator) ? 'rk4' : settings.integrator;
  const task = variedSystem(given, { N, integrator, damping: 'none' });
  const claims: SystemEquivalence['claims'] = [];
  for (const name of claimNames.filter((one) => one !== 'idempotent' || hasLinearConditions(system)))
    yield void claims.push(claimOf(name, N, comparer(task, name, solution && noisesOf(solution))));

  function startsFor(methods: MethodName[]): number[][] {
    if (!solution || !methods.some((method) => uses(method, 'slope'))) return [];
    const root = freeValuesOf(system, solutionOnMesh(solution, 2));
    return DIGITS.map((digits) => root.map((value) => Number(value.toPrecision(digits))));
  }
  function comparedFrom(start: number[], name: ClaimName): Comparison {
    const constants = start.slice(start.length - system.constants.length);
    return comparer({ ...variedSystem(task, { start }), system: { ...system, constants } }, name)(N);
  }
  const order = Math.min(2, fixedSteps[integrator].order);
  yield { claims: yield* withStart(claims, startsFor, comparedFrom), N, integrator, order };
}
