import type { Mesh } from '../mesh';

/** A t this many steps from a mesh point is that point, but for round-off. */
const ON_THE_POINT = 1e-9;

/** Interpolation by the cubic through the four nearest mesh points, as weights of the values there. */
export class Cubic {
  /** The `count` mesh points from `first` on have the `weights`. A t on a mesh point needs only that one. */
  first = 0;
  count = 0;
  readonly weights = new Float64Array(4);

  constructor(private readonly mesh: Mesh) {}

  moveTo(t: number): this {
    const { x, h, N } = this.mesh;
    const place = (t - x[0]) / h;
    const isOnPoint = Math.abs(place - Math.round(place)) <= ON_THE_POINT;
    const count = (this.count = isOnPoint ? 1 : Math.min(4, N));
    this.first = isOnPoint ? Math.round(place) : Math.max(0, Math.min(N - count, Math.floor(place) - 1));
    for (let i = 0; i < count; i++) {
      let weight = 1;
      for (let j = 0; j < count; j++) if (j !== i) weight *= (place - this.first - j) / (i - j);
      this.weights[i] = weight;
    }
    return this;
  }

  of(values: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < this.count; i++) sum += this.weights[i] * values[this.first + i];
    return sum;
  }
}
