import type { SystemTask } from '../../methods/general/types';
import { FirstOrderForm } from '../../numerics/general/firstOrder';
import { Frozen, product, type Scaled } from '../../numerics/general/growth';
import { freeEntries, type System } from '../../numerics/general/system';
import { isAdaptive } from '../../numerics/integrators';
import type { SystemSolution } from '../../reference/general/types';
import { courseOfSolution, stretchesAlong, type Course } from './along';
import { naturalSizes } from './leeway';

/** An integrator is unstable if it adds this factor to a disturbance's true growth, and stable if under the second. */
const UNSTABLE = 100;
const STABLE = 1.5;
/** Enough for figures that are given to one or two digits. */
const STABILITY_STRETCHES = 48;
const GROWTH_STRETCHES = 120;
const HALVINGS = 12;
/** The stable step is sought down to this share of the run's own. */
const LEAST_SHARE = 1e-12;

/** The step in t under which the integrator is stable along a course as far as `to`, if the run's own is unstable. */
export function stableStepAlong({ system, settings }: SystemTask, course: Course, to?: number): number | undefined {
  const { integrator, N } = settings;
  if (isAdaptive(integrator)) return undefined;
  const { chained } = new FirstOrderForm(system);
  const places = stretchesAlong(system, course, STABILITY_STRETCHES, to).map(({ width, A }) => {
    const frozen = new Frozen(A, chained);
    return { width, frozen, rate: Math.max(0, frozen.trueRate()) };
  });
  const addedGrowth = (h: number): number =>
    places.reduce(
      (sum, { width, frozen, rate }) => sum + width * Math.max(0, frozen.rateUnder(integrator, h) - rate),
      0,
    );
  let unstable = (system.b - system.a) / (N - 1);
  if (!(addedGrowth(unstable) > Math.log(UNSTABLE))) return undefined;
  let stable = LEAST_SHARE * unstable;
  for (let i = 0; i < HALVINGS; i++) {
    const h = Math.sqrt(stable * unstable);
    if (addedGrowth(h) <= Math.log(STABLE)) stable = h;
    else unstable = h;
  }
  return stable;
}

/** By how many powers of ten a small change of a free value grows along a solution, each entry taken by its own size. */
export function decadesAlong(system: System, solution: SystemSolution): number {
  const { size } = system;
  const { chained } = new FirstOrderForm(system);
  const sizes = naturalSizes(system, solution);
  const entries = freeEntries(system).flatMap((entry) => sizes.map((own, j) => (j === entry ? own : 0)));
  let Z: Scaled = { entries: Float64Array.from(entries), exponent: 0 };
  let most = 0;
  for (const { width, A } of stretchesAlong(system, courseOfSolution(system, solution), GROWTH_STRETCHES)) {
    Z = product(size, new Frozen(A, chained).exponential(width), Z);
    const largest = Z.entries.reduce(
      (top, value, at) => Math.max(top, sizes[at % size] && Math.abs(value) / sizes[at % size]),
      0,
    );
    most = Math.max(most, Z.exponent + Math.log(largest) || 0);
  }
  return most / Math.LN10;
}
