import type { System } from '../../numerics/general/system';
import { between } from '../../numerics/problem';
import type { Shortfall } from '../types';
import { isWellPosed, testForFamily } from './family';
import type { Grid } from './grid';
import type { Inquiry } from './inquiry';
import type { SystemReference, SystemSolution } from './types';

// What may be said when a search ends.

/** In evaluations, for each of the two tests of a linear problem. */
const FOR_A_TEST = 3e6;
/** How often the interval may be halved for bounds of f to tighten. */
const MOST_HALVINGS = 8;

/** Of several reasons, the one that tells the user most comes first. */
const PRECEDENCE: readonly Shortfall[] = [
  'stopped',
  'count',
  'landmarks',
  'round-off',
  'domain',
  'tail',
  'mesh',
  'unconfirmed',
  'work',
];

const continuum = (): SystemReference => ({ outcome: 'continuum', search: 'finished', solutions: [] });

type Findings = Pick<Inquiry, 'family' | 'doubts'> & { found: { solution: SystemSolution }[] };

/** It is cut short for the inquiry's own doubts, and for any `more`. */
export function ended({ found, family, doubts }: Findings, ...more: Shortfall[]): SystemReference {
  if (family && found.length === 0 && !more.includes('stopped')) return continuum();
  const solutions = found.map(({ solution }) => solution);
  const outcome = found.length > 0 ? 'found' : 'none-found';
  const reasons = [...doubts, ...more, ...(family ? ['count'] : [])];
  const shortfall = PRECEDENCE.find((reason) => reasons.includes(reason));
  return shortfall
    ? { outcome, search: 'cut-short', shortfall, solutions, family }
    : { outcome, search: 'finished', solutions };
}

/** Whether f is free of poles on the closed interval. An end such as π/2 is rounded, so a pole may lie just outside. */
export function isRegular({ a, b, outline }: System): boolean {
  const all = between(-Infinity, Infinity);
  const slack = 4 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  const holds = (from: number, to: number, depth: number): boolean =>
    outline.f(between(from, to), all, all).regular ||
    (depth > 0 && holds(from, (from + to) / 2, depth - 1) && holds((from + to) / 2, to, depth - 1));
  return holds(a - slack, b + slack, MOST_HALVINGS);
}

/** A linear problem with regular coefficients has exactly one solution, unless it is resonant. */
export function concludeLinear(inquiry: Inquiry, start: Grid): SystemReference {
  const { system, equations, found, doubts } = inquiry;
  const regular = isRegular(system);
  if (doubts.has('landmarks')) return ended(inquiry);
  equations.budget.allow(FOR_A_TEST);
  if (found.length > 0 && regular && isWellPosed(equations, found[0]))
    return { outcome: 'found', search: 'proved', solutions: [found[0].solution] };
  equations.budget.allow(FOR_A_TEST);
  const test = testForFamily(equations, found[0]?.coarse.grid ?? start, 'straight');
  if (test === 'family') return continuum();
  if (test === 'resonant' && regular) return { outcome: 'none-found', search: 'finished', solutions: [] };
  if (test === 'round-off') return ended(inquiry, test);
  if (found.length > 0 && (test === 'no-family' || !regular)) return ended(inquiry);
  return ended(inquiry, regular ? 'unconfirmed' : 'domain');
}
