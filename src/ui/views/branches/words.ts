import type { Branches } from '../../../analysis/branches';
import type { Junction } from '../../../analysis/following';
import { held } from '../../common/format';

/** `glyph` is the parameter's. */
export function branchWords({ kind, junctions }: Branches<unknown, unknown>, glyph: string): string {
  if (kind === 'none-found') return `No isolated solution was found at the values of ${glyph} that were tried.`;
  if (kind === 'cannot-tell') return `The search cannot tell whether there are solutions for ${glyph} in this range.`;
  const places = (wanted: Junction['kind']): string[] => [
    ...new Set(junctions.filter((junction) => junction.kind === wanted).map(({ at }) => held(at))),
  ];
  const folds = places('fold');
  const forks = places('fork');
  const folding =
    folds.length > 0
      ? `Two solutions meet and vanish at ${folds.length > 1 ? 'each fold' : 'the fold'}, ${glyph} = ${folds.join(', ')}.`
      : `The solutions follow ${glyph} with no fold found${kind === 'looking' ? ' so far' : ''} in this range.`;
  const forking = forks.length > 0 ? ` Other solutions branch off at ${glyph} = ${forks.join(', ')}.` : '';
  return `${folding}${forking} Click a branch to load that solution.`;
}

export const coverageWords = ({ searched }: Branches<unknown, unknown>, glyph: string): string =>
  `Branches are followed from the solutions found at ${searched} values of ${glyph}, so some branches, folds and branch points may be missing.`;
