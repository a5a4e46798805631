// The limits of the methods. The app and the scripts that it writes both read them here.

/** A run has stalled if `count` iterates in a row came no closer, and moved by less than the `share` of their size. */
export const STALLS = [
  { count: 4, share: 1e-13 },
  { count: 15, share: 1e-8 },
];

/** A move is longer than another if it is by this factor, which the round-off of a cycle never reaches. */
export const LONGER = 1.001;

/** A run has run away after `count` growing moves, if the last is `factor` times the size of its start. */
export const RUNAWAY = { count: 8, factor: 1e8 };

/** At its limit, a run of at least `least` steps is leaving if its last `count` moves grew. */
export const LEAVING = { least: 5, count: 10 };

/** A pivot of the box scheme's L this small, in rows whose largest term is 1, may be round-off. It may also come of sizes that were ill chosen. */
export const DOUBTFUL_PIVOT = 1e-11;
/** L is singular if a change of its entries by round-off changes y by this share. */
export const UNDETERMINED = 0.1;

/** Damping halves a step this often at the most, and then takes what is left of it. */
export const MOST_HALVINGS = 10;
export const LEAST_SHARE = 2 ** -MOST_HALVINGS;

/** A correction under this share of its curve is not damped: on N points, G would hardly show it above round-off. */
export const slightShare = (N: number): number => Math.max(1e-12, Number.EPSILON * N * N);
