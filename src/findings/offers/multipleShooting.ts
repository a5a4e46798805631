import { catalog, uses } from '../../methods/catalog';
import { MOST_SEGMENTS } from '../../numerics/segments';
import { atSingularEnd, changes, type Adjustments } from '../adjustments';

/** Shorter shots amplify less, and have less room to blow up in. */
export const bySegments: Adjustments = ({ settings, history }) => {
  const { makes } = catalog[settings.method];
  if (makes === 'curves' || ['not-applicable', 'converged'].includes(history.ending.outcome) || atSingularEnd(history))
    return [];
  const counts = [10, 25, MOST_SEGMENTS].map((count) => Math.min(count, settings.N - 1));
  const more = [...new Set(counts)].filter((count) => makes === 'shots' || count > settings.segments);
  const linearization = uses(settings.method, 'linearization') ? settings.linearization : 'newton';
  return changes(more.map((segments) => ({ method: 'multiple-shooting', linearization, segments })));
};
