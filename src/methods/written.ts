import type { WrittenSystem } from './iterates';

/** The page writes out a linear system with up to this many unknowns. */
const MOST_WRITTEN = 9;

/** L y = −G in full, if it is small and finite. `solve` gives L⁻¹G, unless L is singular. */
export function writtenSystem(
  G: Float64Array,
  entry: (i: number, j: number) => number,
  solve: () => Float64Array | undefined,
): WrittenSystem | undefined {
  if (G.length > MOST_WRITTEN) return undefined;
  const rows = Array.from(G, (_, i) => Array.from(G, (_, j) => entry(i, j)));
  const rhs = Array.from(G, (value) => -value);
  if (![...rows.flat(), ...rhs].every(Number.isFinite)) return undefined;
  const excess = solve();
  return { rows, rhs, solution: excess?.every(Number.isFinite) ? Array.from(excess, (value) => -value) : undefined };
}
