import type { IterationRecord } from '../library/results';
import type { Curve } from '../methods/iterates';

/** A number as JSON holds it, which has no NaN, no infinity and no −0. */
export const plain = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);

export const finiteList = (values: ArrayLike<number>): number[] => Array.from(values, (value) => value + 0);

export const stepFields = ({ step, residual }: Pick<Curve, 'step' | 'residual'>): Partial<IterationRecord> => ({
  ...(step !== undefined && { step: plain(step) }),
  residual: plain(residual),
});
