import { offsetsOf } from '../../numerics/general/system';
import { advance, topsAt, type Grid } from '../general/grid';
import { K, nodes } from '../general/tables';

export const gaussPoints = (breaks: Float64Array): Float64Array =>
  new Float64Array((breaks.length - 1) * K).map((_, p) => {
    const i = Math.floor(p / K);
    return breaks[i] + (breaks[i + 1] - breaks[i]) * nodes[p % K];
  });

/** Each unknown at the Gauss points. Unlike those at the breaks, these values are right on a piece that is stiff. */
export function samplesOf(mode: Grid): Float64Array[] {
  const { size: n, breaks, y } = mode;
  const offsets = offsetsOf(mode);
  const samples = offsets.map(() => new Float64Array((breaks.length - 1) * K));
  const z = new Float64Array(n);
  for (let i = 0; i + 1 < breaks.length; i++) {
    for (let j = 0; j < K; j++) {
      advance(mode, breaks[i + 1] - breaks[i], j, y, i * n, y, topsAt(mode, i), z);
      for (let u = 0; u < offsets.length; u++) samples[u][i * K + j] = z[offsets[u]];
    }
  }
  return samples;
}
