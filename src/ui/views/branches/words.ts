import type { Branches } from '../../../analysis/branches';
import type { Junction } from '../../../analysis/following';
import { held } from '../../common/format';

function zeroWords(fromZero: Branches['fromZero'], forks: string[], glyph: string): string {
  const places = [...new Set(fromZero?.map(held))];
  if (places.length === 0) return '';
  const where = places.length === forks.length ? 'There' : `At ${glyph} = ${places.join(', ')}`;
  const which = places.length > 1 ? 'each of these values is' : 'this value is';
  return ` ${where} they leave the zero solution: ${which} an eigenvalue of the problem linearized about zero.`;
}

/** `glyph` is the parameter's. */
export function branchWords({ kind, junctions, fromZero }: Branches<unknown, unknown>, glyph: string): string {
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
  return `${folding}${forking}${zeroWords(fromZero, forks, glyph)} Click a branch to load that solution.`;
}

export const coverageWords = ({ searched }: Branches<unknown, unknown>, glyph: string): string =>
  `Branches are followed from the solutions found at ${searched} values of ${glyph}, so some branches, folds and branch points may be missing.`;
