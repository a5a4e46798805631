import type { MissMap } from '../../../analysis/general/missMap';
import type { SignChanges } from '../../../analysis/general/zeroCurves';
import type { SearchFinding } from '../../../findings/search';
import { isAdaptive } from '../../../numerics/integrators';
import type { SystemResult } from '../../../solve/general/result';
import { gapWords } from '../../views/miss/words';
import { missesOf } from '../step/labels';

export const DOMAIN = 'the domain of the equations or conditions';

/** Why a miss has no curve. */
function lackWords(found: SignChanges, sign: string): string | undefined {
  switch (found.kind) {
    case 'zero':
      return `${sign} is 0 at every start that was tried.`;
    case 'tangled':
      return `${sign} changes its sign too often for this map to follow.`;
    case 'curves':
      return found.zeros.x.length > 0 ? undefined : `No curve on which ${sign} is 0 was found in this range.`;
  }
}

export function mapWords({ misses, reached }: MissMap, result: SystemResult, search: SearchFinding): string {
  if (reached === 'none') return 'None of the trajectories tried in this range gives both misses, so there is no map.';
  const lacks = missesOf(result).flatMap(({ sign }, i) => lackWords(misses[i], sign) ?? []);
  if (search.kind === 'continuum')
    return ['The solutions form a continuum, so no one crossing stands out. Mesh error may make one.', ...lacks].join(
      ' ',
    );
  if (search.kind === 'none' && search.resonant)
    return [
      'This linear problem is at resonance: the true misses are never both 0. Any crossing is mesh error or round-off.',
      ...lacks,
    ].join(' ');
  return (
    lacks.join(' ') || 'Along each curve, one miss is 0. Shooting looks for a start at which the two curves cross.'
  );
}

/** The small print: what each mark means. */
export function keyWords({ misses, reached }: MissMap, result: SystemResult, solutions: number): string {
  const leaps = misses.some((found) => found.kind === 'curves' && found.leaps.x.length > 0);
  return [
    ...missesOf(result).map(({ sign, text }) => `${sign} is the miss of ${text}.`),
    solutions > 0 && `A ring marks the start of a true solution.`,
    leaps && 'Along a dotted curve a miss leaps across 0, and is not 0.',
    reached === 'some' && `In the hatched parts, ${gapWords(DOMAIN, isAdaptive(result.job.settings.integrator))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
