import { uses } from '../../methods/catalog';
import { combined, finerMesh, toAnotherMethod, type Adjustments } from '../adjustments';

export const otherPoints: Adjustments = (failure) =>
  uses(failure.settings.method, 'points') && failure.settings.points === 'uniform'
    ? combined([{ points: 'chebyshev' }], [{}, ...finerMesh(failure).map(({ change }) => change)])
    : [];

/** One polynomial may hold what a mesh is too coarse for. */
export const byCollocation: Adjustments = (failure) => {
  const collocating = { method: 'collocation', linearization: 'newton', points: 'chebyshev' } as const;
  const degrees = failure.history.ending.outcome === 'converged' ? [{ degree: 16 }, { degree: 64 }] : [];
  return toAnotherMethod(failure, combined([collocating], degrees));
};
