import { differenceEquations } from '../methods/differenceEquations';
import type { Matrix } from '../methods/matrix';
import { setupOf, varied, type Task } from '../methods/run';
import { interpolate } from '../numerics/mesh';
import { addScaled, maxAbs } from '../numerics/vectors';

/** A finer mesh changes no digit that is printed. */
export const MOST_POINTS = 2001;
const MOST_PASSES = 300;
/** How nearly a vector must keep its shape, for an eigenvalue to three digits. */
const SETTLED = 1e-5;

/** (L − J) e. Their end rows differ only in the first entry, where a ghost point brings q and p into it. */
function dropped(L: Matrix, J: Matrix, e: Float64Array): Float64Array {
  const atEnd = (side: number): number => L.endRows[side].entries[0] - J.endRows[side].entries[0];
  return e.map((_, i) =>
    i > 0 && i < e.length - 1
      ? (L.lower[i] - J.lower[i]) * e[i - 1] +
        (L.diagonal[i] - J.diagonal[i]) * e[i] +
        (L.upper[i] - J.upper[i]) * e[i + 1]
      : atEnd(i === 0 ? 0 : 1) * e[i],
  );
}

/** The dominant eigenvalue of I − L⁻¹J, where J is Newton's L at the solution: relaxation's 1 − z(b)/l. */
export function relaxationFactor(task: Task, x: Float64Array, solution: Float64Array): number {
  const setup = setupOf(varied(task, { N: Math.min(task.settings.N, MOST_POINTS) }));
  const { mesh } = setup;
  const L = differenceEquations(task.problem, setup).matrixAt(setup.guess.u(mesh), setup.rule(0));
  const onMesh = mesh.x.map((at) => interpolate(x, solution, at));
  const J = differenceEquations(task.problem, setup).matrixAt(onMesh, true);
  if (J.trouble) return NaN;
  let error = mesh.x.map((_, i) => 1 + i / mesh.N);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const next = L.solve(dropped(L, J, error));
    const size = maxAbs(next);
    if (size === 0) return 0;
    const factor = Math.sign(next.reduce((sum, value, i) => sum + value * error[i], 0)) * size;
    if (maxAbs(addScaled(next, -factor, error)) <= SETTLED * size) return factor;
    error = next.map((value) => value / size);
  }
  // A pair of eigenvalues of one size: the error turns as it shrinks, and no single factor describes it.
  return NaN;
}
