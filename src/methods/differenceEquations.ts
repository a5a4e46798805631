import { differences, type Difference } from '../numerics/differences';
import type { Mesh } from '../numerics/mesh';
import { evaluateAt, type Field, type Point, type Problem } from '../numerics/problem';
import { specialized } from '../numerics/specialize';
import { isSound, troubleAt } from './breakdown';
import { boundaryOf } from './catalog';
import { endEquations, nearEnds } from './endRows';
import { Matrix } from './matrix';
import type { Equations } from './relaxation';
import type { Setup } from './types';

/** L takes its q and p from the curve u if `anew`, and otherwise stays as it is. */
interface DifferenceEquations {
  equationsAt(u: Float64Array, anew: boolean): Equations & { L: Matrix };
  matrixAt(u: Float64Array, anew: boolean): Matrix;
}

export function differenceEquations(problem: Problem, setup: Setup): DifferenceEquations {
  const { equation } = problem;
  const { mesh, workspace } = setup;
  const { h, N } = mesh;
  const ends = endEquations(problem, mesh, boundaryOf(setup));
  const L = new Matrix(problem, setup);
  const G = workspace.array(N);
  function equationsAt(u: Float64Array, anew: boolean): Equations & { L: Matrix } {
    const field = anew ? equation.fqp : equation.f;
    const fill = specialized(innerRows, field, N);
    const largest = fill(field, mesh, differences[setup.difference], u, L, G, anew, anew && equation.mentions.v);
    const sound = typeof largest === 'number';
    let unsound = sound ? undefined : largest;
    for (const [side, near] of nearEnds(u).entries()) {
      const place = ends[side].point?.(near);
      const at = place && evaluateAt(field, place.x, place.u, place.v);
      G[side * (N - 1)] = ends[side].G(near, at?.f ?? NaN);
      if (at && anew) L.endRows[side] = ends[side].row(at.q, at.p);
      if (at && !isSound(at)) unsound ??= at;
    }
    L.trouble = unsound && troubleAt(problem, field, unsound);
    return { L, G, residual: sound ? largest / (h * h) : NaN, trouble: L.trouble };
  }
  return { equationsAt, matrixAt: (u, anew) => (anew ? equationsAt(u, anew).L : L) };
}

/** Returns the largest |G_i|, or the first point at which a term is not finite. Only p changes L off its diagonal. */
function innerRows(
  field: Field,
  { x, h, N }: Mesh,
  { behind, ahead }: Difference,
  u: Float64Array,
  { lower, diagonal, upper }: Matrix,
  G: Float64Array,
  takesQ: boolean,
  takesP: boolean,
): number | Point {
  // Made here and never handed out, so that the engine can keep it in registers.
  const at = { x: NaN, u: NaN, v: NaN, f: NaN, q: 0, p: 0 };
  const perRiseBehind = behind / h;
  const perRiseAhead = ahead / h;
  const hh = h * h;
  const hBehind = h * behind;
  const hAhead = h * ahead;
  let largest = 0;
  let here = u[1];
  // Differences of neighbours come first: round-off in G is amplified by N².
  let riseBehind = here - u[0];
  for (let i = 1; i < N - 1; i++) {
    const next = u[i + 1];
    const riseAhead = next - here;
    at.x = x[i];
    at.u = here;
    at.v = perRiseBehind * riseBehind + perRiseAhead * riseAhead; // (15)
    field(at);
    const { f, q, p } = at;
    if (!Number.isFinite(f + q + p)) return { ...at };
    const size = Math.abs((G[i] = riseAhead - riseBehind - hh * f)); // (22)
    if (size > largest) largest = size;
    if (takesQ) diagonal[i] = -2 - hh * q - p * (hBehind - hAhead); // (21)
    if (takesP) lower[i] = 1 + p * hBehind;
    if (takesP) upper[i] = 1 - p * hAhead;
    here = next;
    riseBehind = riseAhead;
  }
  return largest;
}
