import { evaluate } from '../../expression/evaluate';
import { parametersIn, primedText, type TypedSystem } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { areHomogeneous } from '../../expression/homogeneous';
import { hasInfinity } from '../../expression/infinity';
import { InputError } from '../../expression/inputError';
import { derivativeIn, END, START, VARIABLE } from '../../expression/symbols';
import { COMPLEX } from '../../expression/traps';
import { symbolsOf } from '../../expression/tree';
import { widerVocabulary } from '../../expression/condition';
import { placesOf } from '../../statement/general/relation';
import { lettersSoFar, namesOf } from '../equation';
import { wholeNumber, type Fields } from '../fields';
import { limits } from '../keys';
import { declaredIn, readParameters } from '../parameters';
import { readEnds, readInterval, type ReadProblem } from '../problem';
import { countOf, readConditions } from './conditions';
import { hasConditions, layOut, orderOf, typedSystemOf, type Constant } from './equations';
import { checkConstants, readConstants } from './constants';
import { miscounted, unscaled } from './count';
import { readCurves } from './guess';
import { readCutTree, refuseInfiniteLetter } from './infinite';
import { framed, parametersOf } from './source';

function refuseImaginary(used: Set<string>, declared: string[]): void {
  if (!used.has('i') || declared.includes('i')) return;
  throw new InputError(`i seems to be the imaginary unit. ${COMPLEX}`, undefined, [
    { label: 'a parameter i', declare: 'i' },
  ]);
}

/** Refuses equations that lose a highest derivative at these values of the parameters. */
function checkDivisors(
  { divisors, unknowns }: TypedSystem,
  constants: Constant[],
  values: ReadonlyMap<string, number>,
): void {
  const [a = 0, b = 1] = [values.get(START), values.get(END)];
  for (const { tree, of } of divisors) {
    const free = [...symbolsOf(tree)].filter(
      (name) => derivativeIn(name) ?? constants.some((one) => one.name === name),
    );
    const isZeroAt = (share: number): boolean =>
      evaluate(
        tree,
        new Map([...values, [VARIABLE, a + share * (b - a)], ...free.map((name, i) => [name, share + i / 7] as const)]),
      ) === 0;
    if (![0.137, 0.523, 0.871].every(isZeroAt)) continue;
    const names = of.flatMap((name) => derivativeIn(name) ?? []).map((top) => primedText(unknowns, top));
    throw new InputError(
      unknowns.length > 1
        ? `These equations cannot be solved for ${names.join(', ')}: the matrix of their coefficients is singular.`
        : `The coefficient of ${names[0]} is 0, so the equation cannot be solved for it.`,
    );
  }
}

/** It has `general`, and no scalar `equation`, `guess` or `source`. */
export function readGeneralProblem(fields: Fields): ReadProblem {
  const { scene } = fields;
  const given = declaredIn(scene);
  const constants = fields.read('unknown', (text) => readConstants(text, given));
  const declared = [...new Set([...given, ...(constants ?? []).map(({ name }) => name)])];
  const system = fields.read('f', () => typedSystemOf(scene, declared, constants?.length ?? 0));
  for (const doubt of system?.doubts ?? []) fields.doubt('f', doubt);
  const letters = system ? { unknown: system.unknowns[0], variable: system.variable } : lettersSoFar(scene, declared);
  const vocabulary = system?.vocabulary ?? widerVocabulary(letters, new Set(declared));
  const trees = readEnds(fields, vocabulary);
  const ends = [trees.a ?? [], trees.b ?? []].flat();
  const isInfinite = ends.some(hasInfinity);
  const conditions = system && readConditions(fields, system, isInfinite);
  const guess = system && fields.optional('guess', (text, listener) => readCurves(text, system, vocabulary, listener));

  const cut = isInfinite
    ? fields.optional('cut', (text, listener) => readCutTree(text, vocabulary, listener, constants ?? []))
    : undefined;

  const inProblem = new Set(
    system ? parametersOf({ system, ends, conditions: conditions ?? [] }) : parametersIn(...ends),
  );
  const used = [...inProblem, ...parametersIn(...[...(guess ?? []), cut].flatMap((tree) => tree ?? []))];
  // While a part is unreadable, its sliders stay.
  const { parameters, complete } = readParameters(fields, used, conditions ? [] : declared);
  const values = new Map(parameters.map(({ name, value }) => [name, value]));
  const read = { names: namesOf(letters), trees, vocabulary, parameters, values };
  if (!system || !constants) return { ...read, general: {} };

  const equations = layOut(system, constants);
  const order = orderOf(system);
  const unknownConstants = constants.map(({ name }) => name);
  const typedCount = conditions?.length ?? (hasConditions(scene) ? countOf(scene.conditions, system) : 2);
  const movingEnd = parametersIn(...ends).find((name) => unknownConstants.includes(name));
  const terms = [...system.highest, ...(conditions ?? []).flatMap(({ sides }) => sides)];
  const lacksScale = constants.length === 1 && typedCount <= order && areHomogeneous(terms, values, unknownConstants);
  const isEigen = lacksScale && !movingEnd;
  const count = { needed: isEigen ? order : equations.size, given: typedCount };
  const general = {
    equations,
    count,
    isEigen,
    unknownConstants,
    typed: conditions?.map(({ text }) => text),
    infinitePlaces: conditions?.flatMap(placesOf).filter(({ tree }) => hasInfinity(tree)),
  };
  const interval = complete && readInterval(fields, trees, values);
  if (!interval || !conditions || !trees.a || !trees.b) return { ...read, general };
  const posing = { system, constants, conditions, ends, cut, needsScale: isEigen && typedCount === order };
  if (movingEnd && ends.some(hasInfinity)) {
    fields.read('unknown', () => {
      throw new InputError(`${glyphOf(movingEnd)} is unknown, so it cannot be one end while the other is infinite.`);
    });
    return { ...read, general };
  }
  fields.read('f', () => refuseInfiniteLetter(system.highest, values));
  fields.read('unknown', () => checkConstants(constants, system, inProblem));
  fields.read('f', () => refuseImaginary(inProblem, declared));
  const frame = framed(fields, posing, values);
  // For the guess, the mesh's spacing and the starts, a and b are where the methods stop.
  if (frame?.cut) values.set(START, frame.source.a).set(END, frame.source.b);
  if (frame || !ends.some(hasInfinity)) fields.read('f', () => checkDivisors(system, constants, values));
  if (frame && isEigen) frame.source.modes = fields.read('modes', (text) => wholeNumber(text, 1, limits.modes));
  fields.read('conditions', () => {
    if (count.given !== count.needed)
      throw lacksScale && movingEnd && typedCount === order
        ? unscaled(posing, count, scene)
        : miscounted(posing, count, scene);
  });
  const isSound = frame && !['f', 'unknown', 'conditions', 'modes'].some((key) => fields.messages.has(key));
  return { ...read, general: isSound ? { ...general, ...frame, guess, posing } : general };
}
