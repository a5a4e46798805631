export interface Mesh {
  x: Float64Array;
  h: number;
  N: number;
}

export function uniformMesh(a: number, b: number, N: number): Mesh {
  const h = (b - a) / (N - 1);
  const x = new Float64Array(N);
  for (let i = 0; i < N; i++) x[i] = a + i * h;
  x[N - 1] = b;
  return { x, h, N };
}

/** The index i of the interval [x_i, x_(i+1)] that holds `at`, for increasing x. */
export function intervalOf(x: ArrayLike<number>, at: number): number {
  let low = 0;
  let high = x.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}

/** The value at `at` of the polyline through (x, y). */
export function interpolate(x: ArrayLike<number>, y: ArrayLike<number>, at: number): number {
  const i = intervalOf(x, at);
  const t = (at - x[i]) / (x[i + 1] - x[i]);
  return t === 0 ? y[i] : t === 1 ? y[i + 1] : y[i] + t * (y[i + 1] - y[i]);
}

/** Point i. An inner one that is a mere round-off away from 0, on the scale of the ends, is meant to be 0. */
export function meantPoint(x: ArrayLike<number>, i: number): number {
  const inner = i > 0 && i < x.length - 1;
  return inner && Math.abs(x[i]) <= Number.EPSILON * (x[x.length - 1] - x[0]) ? 0 : x[i];
}
