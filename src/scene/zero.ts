import { parametersIn } from '../expression/general/equations';
import { glyphOf } from '../expression/greek';
import { areHomogeneous } from '../expression/homogeneous';
import type { Tree } from '../expression/tree';
import { textOf, type Patch, type Scene } from './keys';
import type { Parameter } from './parameters';
import type { ReadProblem } from './problem';

/** The letters that books give to an eigenvalue, the likeliest first. */
const USUAL = ['λ', 'E', 'k', 'ω', 'μ', 'P'];

interface Parts {
  /** Those that must be homogeneous. */
  terms: Tree[];
  /** Further ones in which an eigenvalue may stand. */
  factors: Tree[];
  places: Tree[];
}

function partsOf({ source, equation, trees: { a, b, left, right }, general }: ReadProblem): Parts | undefined {
  if (source && equation && a && b && left && right) {
    const conditions = [left, right];
    return {
      terms: [equation.f, left.gamma, right.gamma],
      factors: conditions.flatMap(({ alpha, beta }) => [alpha ?? [], beta ?? []].flat()),
      places: [a, b, ...conditions.flatMap(({ points }) => points.map(({ point }) => point))],
    };
  }
  const { posing, source: system } = general ?? {};
  // With every value given at the start, no value of a parameter allows another solution.
  if (!posing || !system || posing.constants.length > 0 || system.fixed.length === system.size) return undefined;
  return {
    terms: [...posing.system.highest, ...posing.conditions.flatMap(({ sides }) => sides)],
    factors: [],
    places: [...posing.ends, ...posing.conditions.flatMap(({ places }) => places.map(({ tree }) => tree))],
  };
}

/** Each parameter for all of whose values the problem is linear and homogeneous, so that 0 solves it. */
export function possibleEigenvalues(problem: ReadProblem): Parameter[] {
  const parts = problem.parameters.length > 0 ? partsOf(problem) : undefined;
  if (!parts || !areHomogeneous(parts.terms, problem.values, [])) return [];
  const [held, placing] = [parametersIn(...parts.terms, ...parts.factors), parametersIn(...parts.places)];
  const rankOf = ({ name }: Parameter): number => [...USUAL, glyphOf(name)].indexOf(glyphOf(name));
  return problem.parameters
    .filter(({ name }) => held.includes(name) && !placing.includes(name))
    .filter(({ name }) => areHomogeneous(parts.terms, problem.values, [name]))
    .sort((one, other) => rankOf(one) - rankOf(other));
}

/** Makes a parameter the eigenvalue, or with none, the eigenvalue a parameter. Starts for other free values go. */
export const eigenPatch = (scene: Scene, name?: string): Patch => ({
  unknown: name,
  start: undefined,
  slope2: undefined,
  ...(textOf(scene, 'sweep').trim() === name && { sweep: undefined, from: undefined, to: undefined }),
  ...(/^\s*through\s*\(/i.test(textOf(scene, 'guess')) && { guess: undefined }),
});
