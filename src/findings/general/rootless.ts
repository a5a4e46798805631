import { interpolate } from '../../numerics/mesh';
import { CLUSTER } from '../../numerics/spread';

/** A curve grazes the axis where it comes down to this share of its height on both sides. */
const GRAZING = 0.02;

/** True eigenvalues near which a computed curve has no root: those where it grazes the axis, and the rest. */
export interface Rootless {
  grazed: number[];
  missing: number[];
}

/** Half the way to the nearest eigenvalue outside its own cluster. */
function reachAt(eigenvalues: number[], i: number): number {
  const gaps = eigenvalues.slice(Math.max(0, i - 1), i + 2).map((other) => Math.abs(other - eigenvalues[i]));
  const widest = Math.max(...gaps);
  return Math.min(...gaps.filter((gap) => CLUSTER * gap > widest)) / 2;
}

export function rootlessOf(
  { s, miss, roots }: { s: number[]; miss: number[]; roots: { s: number }[] },
  eigenvalues: number[],
): Rootless {
  const rootless: Rootless = { grazed: [], missing: [] };
  eigenvalues.forEach((value, i) => {
    const reach = reachAt(eigenvalues, i);
    if (roots.some((root) => Math.abs(root.s - value) <= reach)) return;
    const [before, at, after] = [-1, 0, 1].map((way) => interpolate(s, miss, value + way * reach));
    const grazes = before / after > 0 && Math.abs(at) < GRAZING * Math.min(Math.abs(before), Math.abs(after));
    rootless[grazes ? 'grazed' : 'missing'].push(value);
  });
  return rootless;
}
