import { boundaryOf } from '../methods/catalog';
import { differenceEquations } from '../methods/differenceEquations';
import { endEquations } from '../methods/endRows';
import { oneSystem, type WrittenEquation } from '../methods/oneSystem';
import { setupOf, varied, type Task } from '../methods/run';
import type { Setup } from '../methods/types';
import { differences } from '../numerics/differences';
import { evaluateAt } from '../numerics/problem';

/** The few mesh points around one row, which are all that the row depends on. */
export interface Neighbourhood {
  i: number;
  /** The index of the first of these points. */
  from: number;
  x: Float64Array;
  /** The curve of which G is taken, and the curve on which the rule takes q and p, if it takes any. */
  u: Float64Array;
  basis?: Float64Array;
}

/** Row i of the difference equations. A number that f leaves without a value is NaN. */
export interface WorkedRow {
  i: number;
  /** The column of the first of the three entries. */
  from: number;
  entries: number[];
  G: number;
  /** Where the row takes it. A mere condition takes none. */
  f: number;
}

/** The method's own setup, on a piece of its mesh. So a row costs the same on any mesh, and is the method's own. */
function setupOn(task: Task, x: Float64Array): Setup {
  const { problem, settings } = task;
  const mesh = { x, h: (problem.b - problem.a) / (settings.N - 1), N: x.length };
  return { ...setupOf(varied(task, { N: x.length })), mesh };
}

function fAt({ problem }: Task, setup: Setup, u: Float64Array, place: number): number {
  const { x, h } = setup.mesh;
  const { behind, ahead } = differences[setup.difference];
  const [left, right] = endEquations(problem, setup.mesh, boundaryOf(setup));
  const inner = { x: x[1], u: u[1], v: (behind / h) * (u[1] - u[0]) + (ahead / h) * (u[2] - u[1]) };
  const at = [left.point?.([...u]), inner, right.point?.([...u].reverse())][place];
  return at ? evaluateAt(problem.equation.f, at.x, at.u, at.v).f : NaN;
}

/** From three points. */
export function workedRow(task: Task, { i, from, x, u, basis }: Neighbourhood): WorkedRow {
  const setup = setupOn(task, x);
  const place = i - from;
  const { equationsAt } = differenceEquations(task.problem, setup);
  // The method gives up at an inner point where f, q or p has no value, and leaves that row unwritten.
  const unwritten = ({ residual }: { residual: number }): boolean => place === 1 && Number.isNaN(residual);
  const noEntries = basis !== undefined && unwritten(equationsAt(basis, true));
  const equations = equationsAt(u, false);
  return {
    i,
    from,
    entries: noEntries ? [NaN, NaN, NaN] : equations.L.row(place).entries,
    G: unwritten(equations) ? NaN : equations.G[place],
    f: fAt(task, setup, u, place),
  };
}

/** The equation at point i of a linear problem's one system. From five points, since it asks which neighbours are ends. */
export function bookEquation(task: Task, { i, from, x }: Omit<Neighbourhood, 'u'>): WrittenEquation | undefined {
  const equation = oneSystem(task.problem, setupOn(task, x)).equations?.find((one) => one.i + from === i);
  return equation && { ...equation, i, terms: equation.terms.map(({ j, factor }) => ({ j: j + from, factor })) };
}
