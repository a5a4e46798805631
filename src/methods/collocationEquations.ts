import { Staircase } from '../numerics/general/staircase';
import { differentiated, type differentiation, type Nodes } from '../numerics/polynomial';
import { evaluateAt, missOf, type Problem } from '../numerics/problem';
import { maxAbs } from '../numerics/vectors';
import { Breakdown, isSound, troubleAt } from './breakdown';
import { excessOf, whyUnsolved } from './general/solving';
import type { Equations } from './relaxation';
import { writtenSystem } from './written';

/** G_i = u''(x_i) − f_i at the inner points, with the conditions' misses first and last. L = D² − p D − q there. */
export function collocationEquations(
  problem: Problem,
  { x }: Nodes,
  { first, second }: ReturnType<typeof differentiation>,
): (u: Float64Array, anew: boolean) => Equations {
  const { equation, left, right } = problem;
  const count = x.length;
  const ends = [
    { i: 0, condition: left },
    { i: count - 1, condition: right },
  ];
  // A full matrix is a staircase with no steps.
  const matrix = new Staircase(count, [0]);
  const entries = matrix.conditions;
  const setRow = (i: number, entry: (j: number) => number): void =>
    entries.set(
      x.map((_, j) => entry(j)),
      i * count,
    );
  second.forEach((row, i) => setRow(i, (j) => row[j]));
  for (const { i, condition } of ends)
    setRow(i, (j) => condition.alpha * Number(j === i) + condition.beta * first[i][j]);

  function solveIfRegular(G: Float64Array): Float64Array | undefined {
    const y = excessOf(
      matrix,
      G,
      x.map(() => 1),
    );
    // Reflections leave round-off in an entry that a fixed value gives exactly.
    for (const { i, condition } of ends) if (y && condition.beta === 0) y[i] = G[i] / condition.alpha;
    return y;
  }

  return (u, anew) => {
    const field = anew ? equation.fqp : equation.f;
    const v = differentiated(first, u);
    const G = differentiated(second, u);
    const lost = u.findIndex((value) => !Number.isFinite(value));
    let trouble = lost < 0 ? undefined : troubleAt(problem, field, evaluateAt(field, x[lost], u[lost], NaN));
    for (let i = 1; i < count - 1; i++) {
      const at = evaluateAt(field, x[i], u[i], v[i]);
      if (!isSound(at)) trouble ??= troubleAt(problem, field, at);
      G[i] -= at.f;
      if (anew) setRow(i, (j) => second[i][j] - at.p * first[i][j] - at.q * Number(j === i));
    }
    for (const { i, condition } of ends) G[i] = missOf(condition, { u: u[i], v: v[i] });
    const L: Equations['L'] = {
      solve(rhs) {
        const y = trouble ? undefined : solveIfRegular(rhs);
        if (!y) throw trouble ?? new Breakdown(whyUnsolved(matrix, rhs));
        return y;
      },
      written: (rhs) =>
        trouble
          ? undefined
          : writtenSystem(
              rhs,
              (i, j) => entries[i * count + j],
              () => solveIfRegular(rhs),
            ),
    };
    return { L, G, trouble, residual: trouble ? NaN : maxAbs(G.subarray(1, -1)) };
  };
}
