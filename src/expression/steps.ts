import type { Operation } from './tree';

/** A number, a symbol, or an operation on earlier steps. */
export type Step = number | string | [Operation, ...number[]];

/** The value of a number or a parameter. NaN for any other step. */
export const constantOf = (step: Step, parameters: ReadonlyMap<string, number>): number =>
  typeof step === 'number' ? step : typeof step === 'string' ? (parameters.get(step) ?? NaN) : NaN;

/** A `Mapping` as plain data: the step that each value and each entry of the Jacobian is, unless it is not written. */
export interface Program {
  steps: Step[];
  values: (number | undefined)[];
  jacobian: (number | undefined)[];
}

/** A list in which each distinct step stands once. `place` adds one if it is new, and gives its index. */
export function recorder(): { steps: Step[]; place: (step: Step) => number } {
  const steps: Step[] = [];
  const places = new Map<string, number>();
  const place = (step: Step): number => {
    const key = `${typeof step} ${step}`;
    if (!places.has(key)) places.set(key, steps.push(step) - 1);
    return places.get(key) as number;
  };
  return { steps, place };
}
