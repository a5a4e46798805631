import type { IterationRecord } from '../library/results';
import { sizeOf, type Segments } from '../numerics/segments';
import { plain } from './plain';

/** `count` entries of z belong to the unknown functions. */
export function gapFields(segments: Segments, count: number): Pick<IterationRecord, 'gaps' | 'misses'> {
  const { joints, gaps, misses } = segments;
  const atJoint = (from: number): (number | null)[] => Array.from(gaps.subarray(from, from + count), plain);
  return { gaps: joints.slice(1).map((_, j) => atJoint(j * sizeOf(segments))), misses: misses.map(plain) };
}
