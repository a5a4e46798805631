export interface Points {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

const thinned = new WeakMap<object, Points & { budget: number; from: Points['x'] }>();

/**
 * At most `budget` points of a curve over increasing x. Each column of the plot keeps its lowest and its highest
 * point, so spikes survive, and the curve keeps its two ends.
 */
export function thin({ x, y }: Points, budget: number): Points {
  const n = Math.min(x.length, y.length);
  if (n <= budget) return { x, y };
  const known = thinned.get(y);
  if (known?.budget === budget && known.from === x) return known;
  const columns = Math.max(1, Math.floor((budget - 2) / 2));
  const kept = [0];
  for (let column = 1, i = 1; column <= columns; column++) {
    const edge = column === columns ? Infinity : x[0] + ((x[n - 1] - x[0]) * column) / columns;
    let lowest = -1;
    let highest = -1;
    let gap = -1;
    for (; i < n - 1 && x[i] <= edge; i++) {
      if (Number.isNaN(y[i])) gap = i;
      else if (lowest < 0) lowest = highest = i;
      else if (y[i] < y[lowest]) lowest = i;
      else if (y[i] > y[highest]) highest = i;
    }
    // A gap takes the place of the milder extreme.
    if (gap >= 0 && Math.abs(y[lowest]) > Math.abs(y[highest])) highest = gap;
    else if (gap >= 0) lowest = gap;
    if (Math.min(lowest, highest) >= 0) kept.push(Math.min(lowest, highest));
    if (lowest !== highest) kept.push(Math.max(lowest, highest));
  }
  kept.push(n - 1);
  const points = { x: kept.map((i) => x[i]), y: kept.map((i) => y[i]), budget, from: x };
  thinned.set(y, points);
  return points;
}
