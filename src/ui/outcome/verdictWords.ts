import type { Verdict } from '../../findings/verdict';
import { refinedBy } from '../../methods/catalog';
import { optionTitles } from '../../scene/methods';
import type { Result } from '../../solve/result';
import { short } from '../common/format';
import { REFINING } from './refining';
import { apart, capital, place, type AnyRun } from './sentences';

type Of<Kind extends Verdict['kind']> = Extract<Verdict, { kind: Kind }>;

/** Of a system, `target` says from what a verdict's distance is taken, and `quantity` in what. */
type Judged = AnyRun & { target?: string; quantity?: string };

const gap = (distance: number, { target = 'the nearest solution' }: Judged): string =>
  `${short(distance, 2)} from ${target}`;

/** A system that is solved once has no run to end. */
const ends = ({ finding }: Judged): string => (finding.direct ? 'the curve lies' : 'it ends');

const refiningOf = ({ job }: Judged): (typeof REFINING)['N'] => REFINING[refinedBy(job.settings.method)];

const BOUNDS = { central: '2/max|p|', forward: '1/max p', backward: '1/max(−p)' };

function coarseWords({ distance, meshError, enough, broken, rtol }: Of<'coarse-mesh'>, result: Judged): string {
  const { settings } = result.job;
  const far = `${ends(result)} ${gap(distance, result)}`;
  if (broken) {
    const [h, bound] = apart(broken.h, broken.bound, 3);
    const need = `${optionTitles[settings.difference]} differences need h < ${BOUNDS[settings.difference]} = ${bound}`;
    return `But ${far}, with an artefact of the mesh. ${need}, and h is ${h}.`;
  }
  if (rtol)
    return `It ends ${gap(distance, result)}. The integrator’s steps are too long: a tighter tolerance for them brings it closer.`;
  const { more, error, errorAt } = refiningOf(result);
  const cure = `${more} it closer${enough ? '' : ', but it takes more than this app allows'}.`;
  if (meshError === undefined) return `${capital(far)}. ${cure}`;
  return short(meshError, 2) === short(distance, 2)
    ? `${capital(far)}: that is ${errorAt(settings[refinedBy(settings.method)])}. ${cure}`
    : `${capital(far)}, and more steps would leave ${error} of ${short(meshError, 2)}. ${cure}`;
}

function spuriousWords(verdict: Of<'spurious'>, result: Judged): string {
  switch (verdict.why) {
    case 'no-solution':
      return `But no solution was found, so this is likely an artefact of ${refiningOf(result).what} or the tolerance.`;
    case 'no-interval':
      return 'But it shrinks the interval to a point, and that is no solution.';
    case 'not-converging':
      return `But ${ends(result)} ${gap(verdict.distance, result)}, and with a tighter tolerance it does not converge.`;
    case 'no-mesh':
      return `But ${ends(result)} ${gap(verdict.distance, result)}, and neither more steps nor ${refiningOf(result).upTo(verdict.tried)} close the gap.`;
  }
}

const uncheckedWords = (result: Judged): Record<Of<'unchecked'>['why'], string> => ({
  'cut-short': 'The search for solutions fell short, so this run could not be checked.',
  continuum: 'It could not be checked against the family of solutions.',
  missed: 'It seems to have found a solution that the search missed.',
  unresolved: `It is not near a solution yet, but ${refiningOf(result).limit} to tell why.`,
  noise: 'The solution is not known well enough to check this run.',
  failed: 'The check of this run failed.',
});

/** What a converged run has found. */
export function verdictWords(verdict: Verdict, result: Judged): string {
  switch (verdict.kind) {
    case 'near':
      return verdict.distance
        ? `${capital(ends(result))} ${short(verdict.distance, 2)} from a solution${result.quantity ?? ''}.`
        : `${capital(ends(result))} on a solution, as far as can be measured at the mesh points.`;
    case 'stopped-early':
      return `But it stopped early, ${gap(verdict.distance, result)}. With a tighter tolerance, more steps close the gap.`;
    case 'coarse-mesh':
      return coarseWords(verdict, result);
    case 'spurious':
      return spuriousWords(verdict, result);
    case 'unchecked':
      return uncheckedWords(result)[verdict.why];
  }
}

export const poleWords = ({ x, u }: { x: number; u: number }, result: Result): string =>
  `It has crossed a pole: near ${place(result, x)}, f is infinite at ${result.reading.names.u} = ${short(u)}.`;
