import type { MissCurve } from '../../../analysis/missGraph';
import { interpolate } from '../../../numerics/mesh';
import { last, maxAbs } from '../../../numerics/vectors';
import type { Axis } from '../../plot/marks';
import { extent, padded } from '../../plot/scale';
import { signedLog } from '../../plot/signedLog';

/** Arches that differ by this factor cannot all be seen on a linear axis. */
const UNEVEN = 40;
/** An arch this many times lower than the next lies between a close pair of roots, and need not be seen. */
const DWARFED = 100;
/** Beyond the outer roots the curve is framed up to this many times the highest arch. */
const OUTER = 2;

/** An axis on which each arch between two eigenvalues can be seen, and the curve at the `start`. */
export function heightOver({ s, miss, roots }: MissCurve, eigenvalues: number[], start: number): Omit<Axis, 'title'> {
  const knots = [s[0], ...(eigenvalues.length > 0 ? eigenvalues : roots.map((root) => root.s)), last(s)];
  const heightAt = (at: number): number => Math.abs(interpolate(s, miss, at)) || 0;
  const arches = knots.slice(1).map((knot, i) => heightAt((knots[i] + knot) / 2));
  const [lowest] = extent(arches.map((arch, i) => Math.max(arch, (arches[i + 1] ?? 0) / DWARFED) || NaN));
  const reach = Math.max(OUTER * maxAbs(arches.slice(1, -1)) || Infinity, heightAt(start));
  const [low, high] = extent([0], miss).map((end) => Math.max(-reach, Math.min(reach, end)));
  if (!(Math.max(-low, high) > UNEVEN * lowest))
    return { range: padded(extent([low, high, -0.12 * high, -0.12 * low]), 0.1) };
  const core = lowest / 3;
  const [warp, unwarp] = signedLog(core);
  const [from, to] = padded(extent([low, high, -lowest, lowest].map(warp)), 0.06).map(unwarp);
  return { range: [Math.max(from, -1e300), Math.min(to, 1e300)], signedLog: core };
}
