import { Cubic } from '../../numerics/general/cubic';
import { FirstOrderForm } from '../../numerics/general/firstOrder';
import { integrateFlow } from '../../numerics/general/integrate';
import type { Flow } from '../../numerics/general/rungeKutta';
import { freeEntries, missedConditions, totalOrder, type System } from '../../numerics/general/system';
import { addScaled } from '../../numerics/vectors';
import { afterStop, SystemBreakdown } from './breakdown';
import type { Conditions } from './conditions';
import { curvesOf, pointOf, readAt, sizesOf } from './curves';
import { atPointsOf, fillResiduals } from './residual';
import { meshOf, termsAt } from './setup';
import { startOf } from './trajectory';
import type { Curves, SystemTask } from './types';

/** The linear problem about one iterate. */
interface Linearized {
  /** The iterate's own, as the box scheme measures it. */
  residual: number;
  conditions: Conditions;
  /** The solution w from the iterate's free values, with its misses. `Z` holds w and Z's columns at each point. */
  shoot(): { free: number[]; misses: number[]; Z: Float64Array[]; superposed(weights: number[]): Curves };
}

/** Sizes for w and for Z's columns. Without them, adaptive steps would chase the digits of entries that are all but 0. */
function sizesAbout(system: System, about: Curves): number[] {
  const sizes = sizesOf(about);
  return [
    ...sizes,
    ...freeEntries(system).flatMap((entry) => sizes.map((size) => sizes[entry] && size / sizes[entry])),
  ];
}

/** Between mesh points an iterate is read off a cubic. `first` is iterate 0. */
export function linearizer({ system, settings }: SystemTask, first: Curves): (about: Curves, k: number) => Linearized {
  const { size, points } = system;
  const { N, integrator, rtol } = settings;
  const mesh = meshOf(system, N);
  const cubic = new Cubic(mesh);
  const form = new FirstOrderForm(system);
  const G = new Float64Array(N * size);

  /** w' = F(z_k) + A (w − z_k), and Z' = A Z. */
  function flowAbout(about: Curves, k: number): Flow {
    const terms = termsAt(settings, k);
    const z = new Float64Array(size);
    return {
      chained: form.chained,
      rate(t, y, rate) {
        cubic.moveTo(t);
        if (!terms) form.evaluate(t, readAt(first, cubic, z), 'exact');
        form.evaluate(t, readAt(about, cubic, z), terms);
        for (let c = 0; c < y.length; c++) rate[c] = c < size ? form.F[c] : 0;
        for (let j = 0; j < size; j++) z[j] = y[j] - z[j];
        form.addProducts(z, 0, rate);
        form.addProducts(y, size, rate);
      },
    };
  }

  function missesOf(w: Float64Array[], about: Curves, { g, jacobian }: Conditions): number[] {
    const gaps = atPointsOf(system, mesh, about).flatMap((z, p) => Array.from(z, (value, j) => w[p][j] - value));
    return missedConditions(system).map((i) =>
      gaps.reduce((sum, gap, c) => sum + jacobian[i * gaps.length + c] * gap, g[i]),
    );
  }

  function superposition(columns: Float64Array[], weights: number[]): Curves {
    const sums = columns
      .slice(0, size)
      .map((w, j) => weights.reduce((sum, c, i) => addScaled(sum, c, columns[(i + 1) * size + j], sum), w));
    const constants = sums.splice(totalOrder(system)).map((level) => level[0]);
    return curvesOf(system, sums, constants);
  }

  function shootAbout(about: Curves, k: number, conditions: Conditions): ReturnType<Linearized['shoot']> {
    const atStart = pointOf(about, 0);
    const free = freeEntries(system).map((entry) => atStart[entry]);
    const start = startOf(system, free, true);
    // Z is a part of the next iterate here, and needs all the digits of w.
    const route = { mesh, points, integrator, rtol, kept: start.length, slack: 1, sizes: sizesAbout(system, about) };
    form.unsound = undefined;
    const { columns, atPoints, stop } = integrateFlow(flowAbout(about, k), start, route);
    if (stop) {
      const ending = afterStop(system, about, stop, form.unsound);
      throw new SystemBreakdown(ending.outcome === 'blew-up' ? { ...ending, of: 'linear' } : ending);
    }
    const misses = missesOf(atPoints, about, conditions);
    return { free, misses, Z: atPoints, superposed: (weights) => superposition(columns, weights) };
  }

  return (about, k) => {
    const { residual, conditions } = fillResiduals(form, mesh, about, G);
    return { residual, conditions, shoot: () => shootAbout(about, k, conditions) };
  };
}
