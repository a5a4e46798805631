/** So many cut an even growth of 10³⁰⁰ down to 1000 each. */
export const MOST_SEGMENTS = 100;

/** Short trajectories, one after another. Each list of values holds all of z for one segment, and then for the next. */
export interface Segments {
  /** The mesh point at which each starts. */
  joints: number[];
  starts: Float64Array;
  /** Of those that got to their ends. One that failed is the last to be shot. */
  arrivals: Float64Array;
  /** At each inner joint, the arrival less the next start. NaN, like the misses, if a segment failed. */
  gaps: Float64Array;
  /** Of the conditions that fix no entry at a. */
  misses: number[];
}

/** A mesh with fewer steps than segments has one for each step. */
export function jointsOf({ N, segments }: { N: number; segments: number }): number[] {
  return [...new Set(Array.from({ length: segments }, (_, j) => Math.floor((j * (N - 1)) / segments)))];
}

/** How many entries z has. */
export const sizeOf = ({ starts, joints }: Segments): number => starts.length / joints.length;

/** How many segments got to their ends. */
export const arrivedIn = (segments: Segments): number => segments.arrivals.length / sizeOf(segments);

export const hasArrived = (segments: Segments): boolean => arrivedIn(segments) === segments.joints.length;

/** The gaps, and then the misses. */
export const residualOf = ({ gaps, misses }: Segments): number[] => [...gaps, ...misses];

/** The mesh points between which the segment that failed should have run, and its start. */
export function failedSegment(segments: Segments, N: number): { from: number; to: number; start: number[] } {
  const { joints, starts, arrivals } = segments;
  const [from, to = N - 1] = joints.slice(arrivedIn(segments));
  return { from, to, start: [...starts.subarray(arrivals.length, arrivals.length + sizeOf(segments))] };
}
