import { Cubic } from '../../numerics/general/cubic';
import { allFinite, FirstOrderForm, type Terms } from '../../numerics/general/firstOrder';
import { Staircase } from '../../numerics/general/staircase';
import { missedConditions, type System } from '../../numerics/general/system';
import type { Mesh } from '../../numerics/mesh';
import { SystemBreakdown, undefinedAt } from './breakdown';
import { requireSound } from './conditions';
import { curvesOf } from './curves';
import { fillResiduals } from './residual';
import { meshOf, termsAt } from './setup';
import { correctionOf } from './solving';
import type { Curves, SystemSettings, SystemShot } from './types';

/** The box scheme (Keller, 1969), linearized: L y = −G. A point between mesh points is read off a cubic. */
export class Box {
  /** `size` numbers for each step, and then g. */
  readonly G: Float64Array;
  /** Step i has the blocks −I − hA/2 and I − hA/2. */
  readonly L: Staircase;
  private readonly mesh: Mesh;
  private readonly form: FirstOrderForm;
  private readonly cubics: Cubic[];

  constructor(
    private readonly system: System,
    N: number,
  ) {
    this.mesh = meshOf(system, N);
    this.form = new FirstOrderForm(system);
    this.cubics = system.points.map((t) => new Cubic(this.mesh).moveTo(t));
    const nodes = this.cubics.flatMap(({ first, count }) => Array.from({ length: count }, (_, i) => first + i));
    this.L = new Staircase(system.size, [...new Set(nodes.sort((i, j) => i - j))]);
    this.G = new Float64Array(N * system.size);
  }

  /** Takes G and the conditions' rows on the curves, and A too if given its terms. Gives the residual. */
  assemble(curves: Curves, terms: Terms | undefined): number {
    const linearized = terms && { terms, onStep: (i: number) => this.fillBlocks(i) };
    const { residual, conditions } = fillResiduals(this.form, this.mesh, curves, this.G, linearized);
    this.fillConditions(conditions.jacobian);
    return residual;
  }

  /** A trajectory obeys the equations, so G is 0 but for its misses. */
  assembleAbout(shot: SystemShot, terms: Terms | undefined): void {
    const { system, G } = this;
    this.assemble(shot, terms);
    G.fill(0);
    missedConditions(system).forEach((condition, i) => (G[G.length - system.size + condition] = shot.misses[i]));
  }

  /** y with L y = −G, point after point, for the curves that were assembled last. */
  solve(curves: Curves): Float64Array {
    const { system, form, G, L } = this;
    if (!allFinite(G, G.length - system.size) || !allFinite(L.blocks)) {
      const ending = form.unsound && undefinedAt(system, curves, form.unsound.first);
      throw new SystemBreakdown(ending ?? { outcome: 'diverged', why: 'overflow' });
    }
    requireSound({ g: G.subarray(-system.size), jacobian: L.conditions });
    return correctionOf(system, curves, L, G);
  }

  private fillBlocks(i: number): void {
    const { A } = this.form;
    const { n, blocks } = this.L;
    const half = this.mesh.h / 2;
    for (let row = 0, at = i * 2 * n * n; row < n; row++, at += 2 * n) {
      for (let j = 0; j < n; j++) blocks[at + j] = blocks[at + n + j] = -half * A[row * n + j];
      blocks[at + row] -= 1;
      blocks[at + n + row] += 1;
    }
  }

  private fillConditions(jacobian: Float64Array): void {
    const { n, nodes, conditions } = this.L;
    conditions.fill(0);
    this.cubics.forEach(({ first, count, weights }, p, { length }) => {
      const node = nodes.indexOf(first);
      for (let i = 0; i < count; i++)
        for (let row = 0; row < n; row++)
          for (let j = 0; j < n; j++)
            conditions[(row * nodes.length + node + i) * n + j] += weights[i] * jacobian[(row * length + p) * n + j];
    });
  }
}

/** The curves plus t·y. */
export function corrected(system: System, { values, constants }: Curves, y: Float64Array, t = 1): Curves {
  return curvesOf(
    system,
    values.map((column, j) => column.map((value, i) => value + t * y[i * system.size + j])),
    constants.map((value, j) => value + t * y[values.length + j]),
  );
}

/** L and G of the step from iterate k of relaxation or projection. */
export function boxAt(
  system: System,
  settings: Pick<SystemSettings, 'N' | 'linearization'>,
  iterates: (Curves | SystemShot)[],
  k: number,
): Box {
  const box = new Box(system, settings.N);
  const iterate = iterates[k];
  const terms = termsAt(settings, k);
  if (!terms) box.assemble(iterates[0], termsAt(settings, 0));
  if ('misses' in iterate) box.assembleAbout(iterate, terms);
  else box.assemble(iterate, terms);
  return box;
}
