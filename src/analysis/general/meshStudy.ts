import { noisesOf, solutionOnMesh } from '../../findings/general/errors';
import { systemLimit } from '../../findings/general/limit';
import { inUnits, largestIn, yardstickFor } from '../../findings/general/yardstick';
import { plainNoise } from '../../findings/noise';
import { catalog } from '../../methods/catalog';
import { variedSystem } from '../../methods/general/setup';
import type { SystemTask } from '../../methods/general/types';
import type { Layout } from '../../numerics/general/system';
import { fixedSteps, isAdaptive } from '../../numerics/integrators';
import { meantPoint, uniformMesh } from '../../numerics/mesh';
import { last, maxDistance, rangeOf } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { meshesAround, middleOn, ROWS, tabulated, type Halvings } from '../halvings';
import {
  MESHES,
  NO_POINT,
  noiseOfSolution,
  orderOf,
  STRAYED,
  type MeshError,
  type MeshSeries,
  type Truth,
} from '../meshStudy';
import { pinned } from './settling';

/** A step costs N·size³. This much leaves the largest system 161 points, and a mesh a fraction of a second. */
const MOST_WORK = 2.5e6;
const BOX_ORDER = 2;

export const mostPointsFor = ({ size }: Layout): number => Math.floor(MOST_WORK / size ** 3);

const byBox = ({ settings }: SystemTask): boolean => catalog[settings.method].limit.scheme === 'difference';

function usualOrder(task: SystemTask): number | undefined {
  const { integrator } = task.settings;
  return byBox(task) ? BOX_ORDER : isAdaptive(integrator) ? undefined : fixedSteps[integrator].order;
}

function truthOf(layout: Layout, solution: SystemSolution): Truth {
  const yardstick = yardstickFor(layout, solution);
  return { u: inUnits(yardstick, solution), noise: largestIn(yardstick, noisesOf(solution)) };
}

/** Of the limit that Newton's rule reaches from the solution on N points, measured by the solution's sizes. */
function errorOn(given: SystemTask, N: number, solution: SystemSolution, others: SystemSolution[]): MeshError {
  const task = variedSystem(given, { N });
  const yardstick = yardstickFor(task.system, solution);
  const curves = systemLimit(task, solutionOnMesh(solution, N));
  const limit = curves && pinned(task, curves, yardstick);
  if (!limit) return NO_POINT;
  const distanceFrom = (other: SystemSolution): number =>
    maxDistance(limit.u, inUnits(yardstick, solutionOnMesh(other, N)));
  const error = distanceFrom(solution);
  const { u, noise } = truthOf(task.system, solution);
  // Each of several unknowns has the size 1, wherever in their common range it lies.
  const span = yardstick.length > 1 ? 1 : rangeOf(u);
  const strayed = !task.system.linear && error > STRAYED * span + limit.noise + noise;
  if (strayed || others.some((other) => distanceFrom(other) < error)) return NO_POINT;
  return { u: limit.u, error, roundOff: limit.noise + plainNoise(u) };
}

const lengthOf = ({ x }: SystemSolution): number => last(x) - x[0];

/** The error of the method's limit on finer and finer meshes. */
export function* systemMeshSeries(
  task: SystemTask,
  solution: SystemSolution,
  others: SystemSolution[],
): Generator<undefined, MeshSeries> {
  const meshes = MESHES.filter((N) => N <= mostPointsFor(task.system));
  const points: MeshError[] = [];
  for (const N of meshes) yield void points.push(errorOn(task, N, solution, others));
  return {
    scheme: byBox(task) ? 'box' : task.settings.integrator,
    h: meshes.map((N) => lengthOf(solution) / (N - 1)),
    errors: points.map(({ error }) => error),
    finding: orderOf(points, truthOf(task.system, solution), usualOrder(task)),
  };
}

/** Its samples are of the first unknown constant, or if there is none of the first unknown. */
export function* systemHalvings(
  task: SystemTask,
  solution: SystemSolution,
  others: SystemSolution[],
): Generator<undefined, Halvings | undefined> {
  const { system, settings } = task;
  const usual = usualOrder(task);
  // Steps that adapt do not halve with the mesh.
  if (usual === undefined) return undefined;
  const meshes = meshesAround(settings.N, mostPointsFor(system) / 2 ** (ROWS - 1));
  const points: MeshError[] = [];
  for (const N of meshes) yield void points.push(errorOn(task, N, solution, others));
  const yardstick = yardstickFor(system, solution);
  const unknowns = system.orders.length;
  const constants = system.constants.length;
  const table = tabulated(points, {
    meshes,
    length: lengthOf(solution),
    noise: noiseOfSolution(points, truthOf(system, solution)),
    usual,
    exact: (N) => inUnits(yardstick, solutionOnMesh(solution, N)),
    coarsened(u) {
      const N = (u.length - constants) / unknowns;
      return u.filter((_, i) => i >= N * unknowns || (i % N) % 2 === 0);
    },
    sample: (N) =>
      constants > 0
        ? { index: N * unknowns, unit: yardstick[unknowns].unit }
        : { index: middleOn(N, meshes), unit: yardstick[0].unit },
  });
  return {
    ...table,
    x: meantPoint(uniformMesh(solution.x[0], last(solution.x), meshes[0]).x, middleOn(meshes[0], meshes)),
  };
}
