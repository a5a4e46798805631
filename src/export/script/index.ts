import { ONE, ZERO } from '../../expression/algebra';
import { derivativeBy } from '../../expression/derivative';
import type { TypedCondition } from '../../expression/condition';
import { scriptNumber, scriptText, type Language } from '../../expression/script';
import type { Part } from '../../expression/scriptParts';
import { END, SLOPE, START, UNKNOWN, VARIABLE } from '../../expression/symbols';
import { sizeOf, type Tree } from '../../expression/tree';
import { straightLine, type Condition } from '../../numerics/problem';
import type { Job } from '../../scene/job';
import { linkOf } from '../../scene/link';
import { methodTitle } from '../../scene/methods';
import { uses } from '../../methods/catalog';
import type { Reading } from '../../scene/read';
import { matlabScript } from './matlab';
import { legalNames } from './names';
import { flat, MOST_NODES, type ConditionText, type Plan } from './plan';
import { pythonScript } from './python';

const writers = { matlab: matlabScript, python: pythonScript };

function planOf(reading: Reading, { problem, settings }: Job, language: Language, names: Map<string, string>): Plan {
  const parts: Part[] = [];
  const number = (value: number): string => scriptNumber(value, language);
  const print = (tree: Tree = ZERO, x = 'x'): string => {
    const fixed = new Map([
      [VARIABLE, x],
      [UNKNOWN, 'u'],
      [SLOPE, 'v'],
      [START, 'a'],
      [END, 'b'],
    ]);
    return scriptText(tree, language, (symbol) => fixed.get(symbol) ?? names.get(symbol) ?? '0', parts);
  };
  const condition = (typed: TypedCondition | undefined, { alpha, beta }: Condition, end: string): ConditionText => ({
    fixesValue: beta === 0,
    fixesSlope: alpha === 0,
    terms: [print(typed?.alpha ?? ONE, end), print(typed?.beta, end), print(typed?.gamma, end)],
  });
  // Between mesh points, which only an integrator visits, a guess needs its slopes.
  const needsSlope = uses(settings.method, 'guess') && uses(settings.method, 'integrator');
  const { trees, guess, equation } = reading;
  const { u: level, v: rise } = straightLine(problem);
  const line = { u: number(level), v: number(rise) };
  const a = print(trees.a);
  return {
    ...settings,
    slope: number(settings.slope),
    slope2: number(settings.slope2),
    parts,
    line,
    mentions: problem.mentions,
    title: methodTitle(settings),
    link: linkOf(reading.scene),
    parameters: reading.parameters.flatMap(({ name, value }) =>
      names.has(name) ? { name: names.get(name) as string, value: number(value) } : [],
    ),
    terms: termsUsed(settings).map((name) => ({ name, text: print(equation?.[name]) })),
    a,
    // Python sets both ends in one line, so b cannot refer to a by name.
    b: scriptText(
      trees.b ?? ONE,
      language,
      (symbol) => (symbol === START ? `(${a})` : (names.get(symbol) ?? '0')),
      parts,
    ),
    left: condition(trees.left, problem.left, 'a'),
    right: condition(trees.right, problem.right, 'b'),
    guess: guess?.through
      ? { through: guess.through.map(number) }
      : guess
        ? { formula: print(guess.tree), derivative: needsSlope ? print(derivativeBy(guess.tree, VARIABLE)) : '' }
        : { formula: `${line.u} + ${line.v} * (x - a)`, derivative: line.v },
  };
}

const termsUsed = ({ method, linearization }: Job['settings']): ('f' | 'q' | 'p')[] =>
  uses(method, 'linearization') && linearization !== 'picard' ? ['f', 'q', 'p'] : ['f'];

/** The current method on the current problem, as a self-contained script. Nothing if its expressions are too large. */
export function scriptOf(reading: Reading, job: Job, language: Language): string | undefined {
  if (termsUsed(job.settings).some((name) => reading.equation && sizeOf(reading.equation[name]) > MOST_NODES))
    return undefined;
  const write = (names: Map<string, string>): string =>
    `${flat(writers[language](planOf(reading, job, language, names))).join('\n')}\n`;
  const parameters = reading.parameters.map(({ name }) => name);
  return write(new Map(legalNames(parameters, write(new Map())).map((name, i) => [parameters[i], name])));
}
