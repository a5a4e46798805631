import type { Language } from '../../../expression/script';
import { sizeOf } from '../../../expression/tree';
import { totalOrder } from '../../../numerics/general/system';
import { legalNames } from '../names';
import { flat, MOST_NODES } from '../plan';
import { formulasOf, type Posed } from './formulas';
import { matlabScript } from './matlab';
import { planOf, type Names, type SystemPlan } from './plan';
import { pythonScript } from './python';

const writers = { matlab: matlabScript, python: pythonScript };

/** f'' is d2f. At the conditions' points it is d2f_a, d2f_1, d2f_2, … and d2f_b. */
function lettersOf({ general: { equations }, job: { system } }: Posed): string[][] {
  const entries = equations.entries.map(({ name }) =>
    name.replace(/^(.*?)('+)$/, (_, stem, { length }) => `d${length > 1 ? length : ''}${stem}`),
  );
  const marks = system.points.map((_, p, { length }) => (p === 0 ? 'a' : p === length - 1 ? 'b' : p));
  const atPoints = marks.flatMap((mark) =>
    entries.map((name, j) => (j < totalOrder(system) || mark !== 'a' ? `${name}_${mark}` : name)),
  );
  return [[equations.variable.name, ...entries], atPoints];
}

/** A parameter is seen by the whole script. The other letters are seen only by the problem's own functions. */
function namesFor(posed: Posed, bare: SystemPlan, script: string): Names {
  const { reading, general } = posed;
  const wanted = reading.parameters.map(({ name }) => name).filter((name) => !general.unknownConstants.includes(name));
  const parameters = legalNames(wanted, script);
  const expressions = [...bare.formulas.flatMap(({ rows }) => rows.flat()), ...bare.parts.map(({ text }) => text)];
  const taken = ['np entries share float', ...parameters, ...expressions].join(' ');
  const [[variable, ...entries], atPoints] = lettersOf(posed).map((letters) => legalNames(letters, taken));
  return { parameters: new Map(wanted.map((name, i) => [name, parameters[i]])), variable, entries, atPoints };
}

/**
 * The current method on a general problem, as a self-contained script. Nothing if its expressions are too large.
 * `coefficients` are those of the polynomials that stand in for a missing guess.
 */
export function systemScriptOf(posed: Posed, coefficients: number[], language: Language): string | undefined {
  const trees = formulasOf(posed, coefficients);
  if (Object.values(trees).some((rows) => rows.flat().some((tree) => sizeOf(tree) > MOST_NODES))) return undefined;
  const write = (plan: SystemPlan): string => `${flat(writers[language](plan)).join('\n')}\n`;
  const [[variable, ...entries], atPoints] = lettersOf(posed).map((letters) => letters.map(() => '0'));
  const bare = planOf(posed, trees, language, { parameters: new Map(), variable, entries, atPoints });
  return write(planOf(posed, trees, language, namesFor(posed, bare, write(bare))));
}
