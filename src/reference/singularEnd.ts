import { evaluateAt, type Equation } from '../numerics/problem';

/** Whether f has no finite value at an end, for a u of the given size and a slope that are nothing special. */
export const isSingularAt = (end: number, { f }: Equation, size: number): boolean =>
  !Number.isFinite(evaluateAt(f, end, 0.7 * size, 0.3).f);
