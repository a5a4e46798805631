import { uses } from '../../methods/catalog';
import { boxAt } from '../../methods/general/box';
import { SystemBreakdown } from '../../methods/general/breakdown';
import { aim } from '../../methods/general/conditions';
import { sizesOf } from '../../methods/general/curves';
import { firstCurves } from '../../methods/general/guess';
import { freeValuesOf, startingFrom } from '../../methods/general/restart';
import { termsAt, variedSystem } from '../../methods/general/setup';
import { shooter } from '../../methods/general/trajectory';
import type { Curves, SystemTask } from '../../methods/general/types';
import { freeEntries, missedConditions } from '../../numerics/general/system';
import { MOST_POINTS } from '../eigenvalue';
import { takesNewton } from '../theory';
import { dominantOf, type Dominant } from './dominant';

/** What a step does to a small error near the limit. `entries` says which entry of z each of its numbers belongs to. */
interface ErrorMap {
  entries: number[];
  step(error: Float64Array): Float64Array;
}

/** e ← e − (the rule's J)⁻¹ J e on the free values, where J is the misses' true derivative. */
function ofShots({ system, settings }: SystemTask, limit: Curves): ErrorMap {
  const shoot = shooter(system, settings);
  const root = freeValuesOf(system, limit);
  const entries = freeEntries(system);
  const { shot, conditions, atPoints } = shoot(root, 'exact');
  const { J } = aim(system, conditions, atPoints, shot.misses);
  const terms = termsAt(settings, 1);
  const ruled = terms ? shoot(root, terms) : shoot(settings.start, termsAt(settings, 0));
  let changeFor = (misses: number[]): number[] => aim(system, conditions, ruled.atPoints, misses).change;
  if (uses(settings.method, 'difference')) {
    const box = boxAt(system, settings, [ruled.shot, shot], 1);
    box.solve(shot);
    changeFor = (misses) => {
      const y = new Float64Array(box.G.length);
      missedConditions(system).forEach((condition, i) => (y[y.length - system.size + condition] = -misses[i]));
      box.L.solve(y);
      return entries.map((entry) => y[entry]);
    };
  }
  function step(error: Float64Array): Float64Array {
    const change = changeFor(J.map((row) => row.reduce((sum, entry, j) => sum + entry * error[j], 0)));
    return error.map((value, i) => value + change[i]);
  }
  return { entries, step };
}

/** e ← L⁻¹(L − J) e on the mesh, where J is Newton's L at the limit. Their conditions' rows are the same. */
function ofCurves(given: SystemTask, limit: Curves): ErrorMap {
  const task = variedSystem(given, { N: Math.min(given.settings.N, MOST_POINTS) });
  const { system, settings } = task;
  const { size } = system;
  const onMesh = firstCurves(startingFrom(task, limit));
  const box = boxAt(system, settings, [firstCurves(task), onMesh], 1);
  box.solve(onMesh);
  const newtons = boxAt(system, { ...settings, linearization: 'newton' }, [onMesh], 0).L.blocks;
  const dropped = box.L.blocks.map((entry, i) => entry - newtons[i]);
  function step(error: Float64Array): Float64Array {
    const y = new Float64Array(error.length);
    for (let row = 0; row < error.length - size; row++)
      for (let j = 0, from = row - (row % size); j < 2 * size; j++)
        y[row] += dropped[2 * size * row + j] * error[from + j];
    box.L.solve(y);
    return y;
  }
  return { entries: Array.from(box.G, (_, i) => i % size), step };
}

/** The dominant eigenvalue of a method's step at its limit. For linear shooting it is that of the box scheme. */
export function stepFactor(task: SystemTask, limit: Curves): Dominant {
  const { method } = task.settings;
  const projects = uses(method, 'slope') && uses(method, 'difference');
  if (takesNewton(task.settings) && !projects) return { factor: 0 };
  try {
    const { entries, step } = (uses(method, 'slope') ? ofShots : ofCurves)(task, limit);
    const sizes = sizesOf(limit);
    const units = entries.map((entry) => sizes[entry] || 1);
    const scaled = (y: Float64Array): Float64Array =>
      step(y.map((value, i) => value * units[i])).map((value, i) => value / units[i]);
    return dominantOf(scaled, entries.length);
  } catch (error) {
    if (error instanceof SystemBreakdown) return { factor: NaN };
    throw error;
  }
}
