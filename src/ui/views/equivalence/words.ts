import type { Claim, ClaimName, Start } from '../../../analysis/equivalence';
import type { Dropout } from '../../../analysis/sideBySide';
import { catalog } from '../../../methods/catalog';
import { ruleTitles } from '../../../scene/methods';
import type { Result } from '../../../solve/result';
import { hasFixedEnds, sliceOf } from '../../../solve/slice';
import { magnitude, short, significant } from '../../common/format';

export type AnyClaim = Omit<Claim, 'start'>;

interface Wording {
  title: string;
  sides: [string, string];
}

const byRule = (rule: keyof typeof ruleTitles): Wording => ({
  title: `Projection is shooting: ${ruleTitles[rule]}`,
  sides: ['shooting', 'projection'],
});

export const wordings: Record<ClaimName, Wording> = {
  newton: byRule('newton'),
  picard: byRule('picard'),
  'constant-slope': byRule('constant-slope'),
  superposition: { title: 'Relaxation is linear shooting', sides: ['relaxation', 'linear shooting'] },
  limit: { title: 'Relaxation and shooting reach one limit', sides: ['relaxation', 'shooting'] },
  idempotent: { title: 'Projecting twice adds nothing: P² = P', sides: ['projecting once', 'projecting twice'] },
};

const FATES: Record<Dropout['outcome'], string> = {
  converged: 'took no step',
  'no-limit': 'reached no clear limit',
  'iteration-limit': 'did not converge',
  stalled: 'stalled',
  diverged: 'diverged',
  'blew-up': 'blew up',
  undefined: 'left f’s domain',
  'no-value': 'met a term with no value',
  singular: 'met a singular step',
  'not-applicable': 'did not apply',
};

/** Which methods left nothing to compare, and how. */
export function dropoutNote(dropouts: Dropout[]): string {
  const names = dropouts.map(({ method }) => catalog[method].title.toLowerCase());
  const fates = dropouts.map(({ outcome }) => FATES[outcome]);
  if (fates.every((fate) => fate === fates[0])) return `${names.join(' and ')} ${fates[0]}`;
  return names.map((name, i) => `${name} ${fates[i]}`).join(' and ');
}

export function startWords({ slope, through }: Start, result: Result): string {
  const parts = [
    slope !== undefined && `${sliceOf(result).free.name} ${short(slope, 15)}`,
    through && 'a guess near the solution',
  ];
  return `Start from ${parts.filter(Boolean).join(' and ')}`;
}

export function inexactWords({ name }: Claim, result: Result): string {
  if (result.reading.form !== 'exact') return '';
  if (name === 'superposition') return ' This pair has no exact form.';
  return hasFixedEnds(sliceOf(result)) ? '' : ' The exact form needs fixed values at both ends.';
}

/** `remark` follows a gap that shrinks. */
export function claimWords(claim: AnyClaim, remark: string): string {
  const { name, agreement, difference, dropouts } = claim;
  const [one, other] = wordings[name].sides;
  const gap = `${one[0].toUpperCase()}${one.slice(1)} and ${other} differ by at most ${magnitude(difference)}`;
  switch (agreement.kind) {
    case 'dropout':
      return `There is nothing to compare: from this start, ${dropoutNote(dropouts)}.`;
    case 'round-off':
      return `${gap}, which is round-off: the curves are the same.`;
    case 'shrinks':
      return `${gap}, and halving h divides that by ${significant(agreement.ratio, 2)}.${remark}`;
    case 'stays':
      return `${gap}, and by ${magnitude(claim.finer)} at h/2: on meshes this coarse, the gap is not closing.`;
    case 'apart':
      return `${gap}, and halving h does not mend it: the runs have gone separate ways.`;
    case 'cannot-tell':
      return agreement.why === 'amplified'
        ? `${gap}. These runs amplify round-off that much, so this says nothing about the theorem.`
        : `${gap}. At h/2 one of them fails, so there is no telling whether that gap closes.`;
  }
}
