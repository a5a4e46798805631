import { isZero, replaced } from '../../expression/algebra';
import { evaluate } from '../../expression/evaluate';
import { parametersIn, type TypedSystem } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { hasInfinity } from '../../expression/infinity';
import { InputError } from '../../expression/inputError';
import { splitLinear } from '../../expression/linear';
import { END, entrySymbol, START } from '../../expression/symbols';
import { nameOf, node, number, type Tree } from '../../expression/tree';
import type { Fields } from '../fields';
import { limits, textOf, written } from '../keys';
import { entriesIn, equationCode, mappingOf, rescaled } from './code';
import { withoutHighest, type Stated } from './conditions';
import { inEntries, layOut, typedTex, type Constant } from './equations';
import { scaleCondition } from './scale';
import { cutOff, infiniteEndIn, readCut } from './infinite';
import { checkPlaces, pointsOf, rulerOf } from './points';
import type { GeneralReading, ReadCondition } from './types';

/** A general problem whose texts are all read, and whose numbers are still to be worked out. */
export interface Posing {
  system: TypedSystem;
  constants: Constant[];
  /** The interval's start and end. */
  ends: Tree[];
  conditions: Stated[];
  /** As typed, if an end is infinite. */
  cut?: Tree;
  /** Whether a last condition is to be added, to set a mode's scale. */
  needsScale?: boolean;
}

/** Those that the problem itself holds, unknown ones too. */
export const parametersOf = ({
  system,
  ends,
  conditions,
}: Pick<Posing, 'system' | 'ends' | 'conditions'>): string[] => [
  ...new Set([
    ...system.parameters,
    ...parametersIn(
      ...ends,
      ...conditions.flatMap(({ sides, places }) => [...sides, ...places.map(({ tree }) => tree)]),
    ),
  ]),
];

/** The entry that a condition gives a value, if that is all it does. */
function pinOf(tree: Tree, size: number, values: ReadonlyMap<string, number>): ReadCondition['pins'] {
  const [j, another] = entriesIn(tree);
  const split = another === undefined ? splitLinear(tree, entrySymbol(j)) : undefined;
  if (!split) return undefined;
  const value = -evaluate(split.rest, values) / evaluate(split.coefficient, values) + 0;
  return { entry: j % size, point: Math.floor(j / size), value };
}

function pointTex(tree: Tree, { system, ends }: Posing): string {
  const tex = typedTex(ends[[START, END].indexOf(nameOf(tree) ?? '')] ?? tree, system);
  return tex.includes('\\frac') ? `\\!\\left(${tex}\\right)` : `(${tex})`;
}

function typeset({ sides, places }: Stated, posing: Posing): Pick<ReadCondition, 'tex' | 'missTex'> {
  const { system } = posing;
  const points = places.map(({ tree }) => pointTex(tree, posing));
  const [left, right] = sides;
  return {
    tex: sides.map((side) => typedTex(side, system, points)).join('='),
    missTex: typedTex(isZero(right) ? left : node('subtract', left, right), system, points),
  };
}

function checkMeaning({ tree, pins }: ReadCondition, { span }: Stated, earlier: (ReadCondition | undefined)[]): void {
  if (entriesIn(tree).length === 0) throw new InputError('This condition says nothing about an unknown.', span);
  if (!pins) return;
  if (!Number.isFinite(pins.value)) throw new InputError('This condition gives no finite, real value.', span);
  const twin = earlier.find((other) => other?.pins?.entry === pins.entry && other.pins.point === pins.point);
  if (twin)
    throw new InputError(`This sets the same value as ${twin.text} does. Each condition must say something new.`, span);
}

function refuseInfiniteValue(
  tree: Tree,
  { span }: Stated,
  { system }: Posing,
  values: ReadonlyMap<string, number>,
): void {
  if (!hasInfinity(tree) && !infiniteEndIn([tree], values)) return;
  throw new InputError(
    `This condition needs ${glyphOf(system.variable)} at an infinite end, where it has no value. State a limit of the unknowns alone, like u(∞) = 0 or u'(∞) = 1.`,
    span,
  );
}

/** Works out the points, the conditions and the code. Nothing if a condition was refused. */
export function framed(
  fields: Fields,
  posing: Posing,
  values: ReadonlyMap<string, number>,
): (Required<Pick<GeneralReading, 'conditions' | 'ends' | 'source'>> & Pick<GeneralReading, 'cut'>) | undefined {
  const { system, constants, conditions: stated } = posing;
  const ruler = rulerOf(posing.ends, constants, values);
  if (!stated.every((one) => fields.read(one.key, () => (checkPlaces(one, stated, ruler), true)))) return undefined;
  const points = pointsOf(stated, ruler);
  const equations = layOut(system, constants);
  const { orders, size } = equations;
  const [start, end] = posing.ends.map((tree) =>
    inEntries(
      replaced(tree, (name) => (name === START ? posing.ends[0] : undefined)),
      system,
      constants,
    ),
  );
  const ends = ruler.moves ? [start, end] : undefined;

  const read: (ReadCondition | undefined)[] = [];
  for (const one of stated) {
    const pointOf = (place: number): number => points.findLastIndex((t) => ruler.same(t, ruler.at(one.places[place])));
    const [left, right] = one.sides.map((side) => withoutHighest(side, one.places, system));
    const tree = rescaled(
      inEntries(isZero(right) ? left : node('subtract', left, right), system, constants, pointOf),
      ends,
    );
    const condition = { tree, text: one.text, ...typeset(one, posing), pins: pinOf(tree, size, values) };
    read.push(
      fields.read(one.key, () => {
        if (points.length > limits.places)
          throw new InputError(`These name ${points.length} points; the limit is ${limits.places}.`);
        refuseInfiniteValue(tree, one, posing, values);
        checkMeaning(condition, one, read);
        return condition;
      }),
    );
  }
  const conditions = read.filter((one) => one !== undefined);
  if (conditions.length < read.length) return undefined;

  const infinite = { a: ruler.a === -Infinity, b: ruler.b === Infinity };
  const cut = infinite.a || infinite.b ? readCut(fields, posing.cut, points, values) : undefined;
  const [a, b] = [ruler.a, ruler.b].map((x) => cutOff(x, cut?.value));
  if (posing.needsScale) {
    const [text, tree] = infinite.a
      ? [written(a), number(Number(written(a)))]
      : [textOf(fields.scene, 'a').trim(), posing.ends[0]];
    const scale = fields.read(stated[stated.length - 1].key, () =>
      scaleCondition(equations, conditions, { text, tex: pointTex(tree, posing) }),
    );
    if (!scale) return undefined;
    conditions.push(scale);
  }

  const g = mappingOf(
    conditions.map(({ tree }) => tree),
    points.length * size,
  );
  const code = equationCode(equations, ends);
  // The problem is the same wherever it is cut.
  const inCut = parametersIn(...(posing.cut ? [posing.cut] : [])).filter(
    (name) => !parametersOf(posing).includes(name),
  );
  const unread = [
    ...constants.map(({ name }) => name),
    ...inCut,
    ...(ends || infinite.a ? [START] : []),
    ...(ends || infinite.b ? [END] : []),
  ];
  return {
    conditions,
    cut,
    ends: {
      a: { tree: start, tex: typedTex(posing.ends[0], system) },
      b: { tree: end, tex: typedTex(posing.ends[1], system) },
    },
    source: {
      orders,
      size,
      a,
      b,
      points: points.map((x) => cutOff(x, cut?.value)),
      ...(cut && { infinite }),
      fixed: conditions.flatMap(({ pins }, condition) =>
        pins?.point === 0 ? [{ condition, entry: pins.entry, value: pins.value }] : [],
      ),
      constants: constants.map(({ name }) => values.get(name) ?? NaN),
      ...code,
      g: g.code,
      linear: code.linear && g.linear,
      values: new Map([...values].filter(([name]) => !unread.includes(name))),
    },
  };
}
