import type { Curves } from '../../methods/general/types';
import type { System } from '../../numerics/general/system';
import { last, maxAbs } from '../../numerics/vectors';
import { searchSystem } from '../../reference/general/search';
import type { SystemReference } from '../../reference/general/types';
import { NEAR } from '../errors';
import { eigenvalueOf, FAINT, nearestMode } from './modes';
import { asTaught } from './taught';

/** As many as a scene may ask for. */
export const MOST_MODES = 30;

/** An eigenproblem's search for so many modes. Yields where it may be interrupted. */
export function* searchModes(system: System, modes: number): Generator<undefined, SystemReference> {
  const steps = searchSystem({ ...system, modes });
  for (;;) {
    const step = steps.next();
    if (step.done) return asTaught(step.value, system);
    yield;
  }
}

/** Whether a value lies where a search did not look. At the list's edge, a double eigenvalue may lack its second mode. */
function liesBeyond(value: number, { solutions, spectrum }: SystemReference): boolean {
  if (!spectrum || spectrum.end || solutions.length === 0) return false;
  const sought = spectrum.sought === 'positive' ? Math.abs(value) : value;
  const values = solutions.map(eigenvalueOf);
  const isAbove = sought >= ((values.at(-2) ?? -Infinity) + last(values)) / 2;
  const isBelow = sought <= (values[0] + (values.at(1) ?? Infinity)) / 2;
  return (
    (isAbove && spectrum.sought !== 'highest') || (isBelow && ['highest', 'nearest-zero'].includes(spectrum.sought))
  );
}

/** How often the first unknown changes sign where it is not faint, which is about its place among the modes. */
function nodesOf({ values: [u] }: Curves): number {
  const least = FAINT * maxAbs(u);
  const body = u.filter((value) => Math.abs(value) > least);
  return body.filter((value, i) => i > 0 && value > 0 !== body[i - 1] > 0).length;
}

/** Whether some curves are like none of the modes found, and lie where the search did not look. */
export const isUnlisted = (system: System, end: Curves, reference: SystemReference): boolean =>
  liesBeyond(eigenvalueOf(end), reference) && nearestMode(system, end, reference.solutions).gapInBody > NEAR;

/** The search, carried on past the modes that the scene asks for if a run ends at none of them but beyond. */
export function* widened(
  system: System,
  end: Curves,
  reference: SystemReference,
): Generator<undefined, SystemReference> {
  const nodes = nodesOf(end);
  if (nodes > MOST_MODES) return reference;
  let known = reference;
  for (let modes = system.modes ?? MOST_MODES; modes < MOST_MODES;) {
    if (known.search === 'cut-short' || !isUnlisted(system, end, known)) break;
    modes = Math.min(MOST_MODES, Math.max(2 * modes, nodes) + 2);
    const wider = yield* searchModes(system, modes);
    if (wider.solutions.length < known.solutions.length) break;
    known = wider;
  }
  return known;
}
