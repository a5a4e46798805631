import type { MissCurve } from '../../../analysis/missGraph';
import type { Located } from '../../../findings/located';
import { counted, held } from '../../common/format';

const MOST_LISTED = 8;

/** Those nearest to 0, in order. */
export function placesText(places: Located[]): string {
  const nearest = places.toSorted((a, b) => Math.abs(a.value) - Math.abs(b.value)).slice(0, MOST_LISTED);
  const values = nearest.sort((a, b) => a.value - b.value).map(held);
  return [...values, ...(places.length > nearest.length ? ['…'] : [])].join(', ');
}

/** What the free value is called, alone and before a number; the miss's letter; and whose domain a trajectory may leave. */
export interface Wording {
  name: string;
  at: string;
  miss: string;
  domain: string;
}

function findingWords({ finding, roots }: MissCurve, { name, at, miss }: Wording, adaptive: boolean): string {
  const computed = adaptive ? 'at this tolerance' : 'on this mesh';
  switch (finding.kind) {
    case 'no-trajectory':
      return 'None of the trajectories tried in this range reaches the other end, so there is no miss to draw.';
    case 'continuum':
      return `The solutions form a continuum: the true miss is 0 for a whole range of the ${name}. What is drawn there is mesh error and round-off.`;
    case 'resonance':
      return `This linear problem is at resonance: the true miss is the same for every ${name}, and not 0. Any tilt is mesh error or round-off.`;
    case 'cannot-tell':
      return `${adaptive ? 'The integrator’s error or round-off' : 'Round-off'} swamps the miss here, so its roots cannot be located.`;
    case 'unseen':
      return `The problem has a solution, but ${computed} none of the trajectories tried hits the target.`;
    case 'none-found':
      return `No root of the miss was found in this range: no ${name} that was tried hits the target.`;
    case 'roots':
      return `Shooting is root finding: ${computed} the miss ${miss} shows ${counted(roots.length, 'root')} here, at ${at} ${placesText(roots)}.`;
  }
}

export const gapWords = (domain: string, adaptive: boolean): string =>
  `the computed trajectories overflow${adaptive ? ', need too many steps' : ''} or leave ${domain}`;

/** A mere name is that of a scalar problem's free value. */
export function missWords(curve: MissCurve, called: string | Wording, adaptive = false): string {
  const wording = typeof called === 'string' ? { name: called, at: called, miss: 'E', domain: 'f’s domain' } : called;
  const { at, domain } = wording;
  const { finding, miss } = curve;
  const leaps = 'leaps' in finding ? finding.leaps : [];
  return [
    findingWords(curve, wording, adaptive),
    leaps.length > 0 && `It leaps across the axis at ${at} ${placesText(leaps)}.`,
    finding.kind !== 'no-trajectory' && miss.some(Number.isNaN) && `In the shaded gaps, ${gapWords(domain, adaptive)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
