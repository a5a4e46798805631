import { hasInfinity } from '../expression/infinity';
import type { Doubt } from '../expression/inputError';
import { END, START, VARIABLE } from '../expression/symbols';
import { symbolsOf } from '../expression/tree';
import { choiceOf, isKnownKey, keys, textOf, valueKey, written, type Scene } from './keys';
import type { ReadProblem } from './problem';

const isInEquations = (name: string, { equation, general }: ReadProblem): boolean =>
  equation?.symbols.has(name) ?? general?.equations?.highest.some(({ tree }) => symbolsOf(tree).has(name)) ?? false;

const undeclared = (names: string[], scene: Scene, problem: ReadProblem): string[] =>
  names.filter(
    (name) =>
      isInEquations(name, problem) &&
      !Object.hasOwn(scene, valueKey(name)) &&
      !problem.general?.unknownConstants?.includes(name),
  );

/** The choices that have no effect on a general problem. */
export const SCALAR_ONLY = ['boundary', 'difference', 'direction'] as const;

export function notesOn(scene: Scene, problem: ReadProblem): string[] {
  const { u, x } = problem.names;
  const unknownKeys = Object.keys(scene).filter((key) => !isKnownKey(key));
  const idle = problem.general ? SCALAR_ONLY.filter((key) => choiceOf(scene, key) !== keys[key].default) : [];
  const reason =
    (problem.general?.equations?.orders.length ?? 1) > 1
      ? `it has no derivative, and the variable is ${x}`
      : `the unknown is ${u}, and the variable ${x}`;
  return [
    ...idle.map(
      (key) => `${keys[key].label} “${textOf(scene, key).slice(0, 20)}” has no effect on this kind of problem.`,
    ),
    ...undeclared(['u', 'y', 'x', 't'], scene, problem).map((name) => `${name} is a parameter here: ${reason}.`),
    ...(unknownKeys.length > 0
      ? [`The link has keys that mean nothing here: ${unknownKeys.join(', ').slice(0, 200)}.`]
      : []),
  ];
}

/** Letters of the equation whose role is a matter of custom. */
export function doubtsOnLetters(scene: Scene, problem: ReadProblem): (Doubt & { key: string })[] {
  const { names, values, trees } = problem;
  const ends = [
    { symbol: START, letter: 'a', role: 'start', tree: trees.a },
    { symbol: END, letter: 'b', role: 'end', tree: trees.b },
  ].filter(({ symbol, tree }) => isInEquations(symbol, problem) && !(tree && hasInfinity(tree)));
  const variables = isInEquations(VARIABLE, problem) ? [] : undeclared(['r', 's', 'z'], scene, problem).slice(0, 1);
  return [
    ...ends.map(({ symbol, letter, role }) => ({
      key: 'f',
      text: `In the equation, ${letter} is the ${role} of the interval${values.has(symbol) ? `, ${written(values.get(symbol) ?? NaN)}` : ''}.`,
      repairs: [{ label: `a parameter ${letter}`, declare: letter }],
    })),
    ...variables.map((name) => ({
      key: 'f',
      text: `${name} was taken as a parameter, and ${names.x} as the variable.`,
      repairs: [{ label: `${name} is the variable`, text: `${textOf(scene, 'f')}, ${names.u} = ${names.u}(${name})` }],
    })),
  ];
}
