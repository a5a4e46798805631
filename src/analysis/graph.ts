export type Range = [number, number];

type RealFunction = (at: number) => number;

/** NaN where the function has no value, and across a pole or a jump. */
export interface Graph {
  at: number[];
  values: number[];
}

const PIECES = 200;

/** A difference within this share of its terms may be round-off. */
export const ROUND_OFF = 1000 * Number.EPSILON;

/** Whether the change from one place to another stays, however closely the steeper half is looked at. */
function leaps(g: RealFunction, from: number, to: number): boolean {
  const change = Math.abs(g(to) - g(from));
  if (!(change > ROUND_OFF * Math.abs(g(from)))) return false;
  for (let halvings = 0; halvings < 30; halvings++) {
    const middle = (from + to) / 2;
    const before = Math.abs(g(middle) - g(from));
    const after = Math.abs(g(to) - g(middle));
    if (Math.max(before, after) < change / 4) return false;
    if (before > after) to = middle;
    else from = middle;
  }
  return true;
}

export function graphOf(g: RealFunction, [low, high]: Range): Graph {
  const even = Array.from({ length: PIECES + 1 }, (_, j) => low + ((high - low) * j) / PIECES);
  const points = even.flatMap((at, j) => {
    const point = [at, Number.isFinite(g(at)) ? g(at) : NaN];
    return j > 0 && leaps(g, even[j - 1], at) ? [[(even[j - 1] + at) / 2, NaN], point] : [point];
  });
  return { at: points.map(([at]) => at), values: points.map(([, value]) => value) };
}

/** Whether the slopes on the two sides of a place stay apart as they are taken nearer to it, on an axis of this width. */
export function hasCorner(g: RealFunction, at: number, width: number): boolean {
  const bend = (step: number): number => Math.abs(g(at + step) - g(at) - (g(at) - g(at - step))) / step;
  const wide = 1e-5 * width;
  const narrow = wide / 100;
  const noise = (ROUND_OFF * Math.max(...[at - width, at, at + width].map((to) => Math.abs(g(to)) || 0))) / narrow;
  return bend(narrow) > Math.max(0.9 * bend(wide), noise);
}
