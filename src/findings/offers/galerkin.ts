import { atSingularEnd, changes, type Adjustments } from '../adjustments';

/** Gauss points never lie at an end. */
export const byGalerkin: Adjustments = (failure) =>
  atSingularEnd(failure.history) ? changes([{ method: 'galerkin', linearization: 'newton' }]) : [];
