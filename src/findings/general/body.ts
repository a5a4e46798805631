/** Bends that differ by less than this share are the same, but for round-off. */
const SAME_BEND = 1e-6;

/**
 * How many of a trajectory's evenly spaced values come before its tail. The tail is the last stretch that bends away
 * from the axis. A curve that does so throughout has its tail from where it bends least.
 */
export function bodyLength(u: Float64Array): number {
  const bends = u.map((value, i) => (u[i - 1] + u[i + 1]) / value - 2);
  const least = bends.reduce((low, bend) => (bend < low ? bend : low), Infinity);
  const level = Math.max(0, least) * (1 + SAME_BEND);
  const end = bends.findLastIndex((bend) => bend <= level);
  return end < 0 ? u.length : end + 2;
}
