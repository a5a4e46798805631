import { isZero } from '../../../expression/algebra';
import { scriptNumber, scriptText, type Language } from '../../../expression/script';
import type { Part } from '../../../expression/scriptParts';
import { entryIn, VARIABLE } from '../../../expression/symbols';
import type { Tree } from '../../../expression/tree';
import type { Settings } from '../../../methods/types';
import { freeEntries, missedConditions, offsetsOf, totalOrder } from '../../../numerics/general/system';
import { linkOf } from '../../../scene/link';
import { methodTitle } from '../../../scene/methods';
import { standInsOf } from '../../standIns';
import type { Plan } from '../plan';
import { chainOf, type FormulaName, type Posed } from './formulas';

/** A function of the problem, in the user's letters. It takes the variable, a list of `inputs`, or both. */
export interface Formula {
  name: FormulaName;
  comment: string;
  variable?: string;
  inputs?: string[];
  rows: string[][];
  /** Whether it gives a matrix, and not a list. */
  isMatrix: boolean;
}

/** What the user's letters are called in a script. */
export interface Names {
  parameters: Map<string, string>;
  variable: string;
  entries: string[];
  /** The entries at each point of the conditions, one point after another. */
  atPoints: string[];
}

/** What a script must say, with every expression already in its language. Places in a list count from 0. */
export interface SystemPlan
  extends Omit<Settings, 'slope' | 'slope2'>, Pick<Plan, 'title' | 'link' | 'parameters' | 'parts' | 'slope2'> {
  names: Names;
  formulas: Formula[];
  /** The interval's start and end, unless one of them is unknown. */
  ends?: [string, string];
  /** Where an end is infinite. The ends are then written with the name `cut`. */
  cut?: string;
  /** What was cut or added. */
  remarks: string[];
  /** The t of the conditions' points between the ends. */
  inner: string[];
  start: string[];
  size: number;
  /** The entries of z: those of the unknowns themselves, of the constants, of the chain u' = v, and the free ones. */
  unknowns: number[];
  constants: number[];
  chain: number[];
  free: number[];
  missed: number[];
  /** Whether a constant has no column in Picard's matrix. */
  hidesAConstant: boolean;
}

export type Trees = Partial<Record<FormulaName, Tree[][]>>;

export const COMMENTS: Record<FormulaName, string> = {
  F: "The equations in first-order form, z' = F.",
  A: 'What the rule takes for the derivatives of F by z.',
  g: 'Each condition as its left side minus its right, from z at each of the points.',
  g_z: 'The derivatives of g by the same.',
  ends: 'The ends of the interval, from z.',
  start: 'z at the left end, from the free values s.',
  guess: 'z of iterate 0.',
};

function hidesAConstant({ A, g_z }: Trees, constants: number[], size: number): boolean {
  const isAbsent = (entry: number, rows: Tree[][] = []): boolean =>
    rows.every((row) => row.every((tree, j) => j % size !== entry || isZero(tree)));
  return constants.some((entry) => isAbsent(entry, A) && isAbsent(entry, g_z));
}

export function planOf({ reading, general, job }: Posed, trees: Trees, language: Language, names: Names): SystemPlan {
  const { system, settings } = job;
  const parts: Part[] = [];
  const number = (value: number): string => scriptNumber(value, language);
  const variable = system.ends ? 'share' : names.variable;
  function print(tree: Tree, entries: string[] = []): string {
    const nameFor = (symbol: string): string =>
      symbol === VARIABLE ? variable : (entries[entryIn(symbol) ?? -1] ?? names.parameters.get(symbol) ?? '0');
    return isZero(tree) ? '0' : scriptText(tree, language, nameFor, parts, [variable, ...entries]);
  }
  const free = freeEntries(system);
  const takes: Record<FormulaName, Pick<Formula, 'variable' | 'inputs'>> = {
    F: { variable, inputs: names.entries },
    A: { variable, inputs: names.entries },
    g: { inputs: names.atPoints },
    g_z: { inputs: names.atPoints },
    ends: { inputs: names.entries },
    start: { inputs: free.map((j) => names.entries[j]) },
    guess: { variable },
  };
  const formulas = (Object.entries(trees) as [FormulaName, Tree[][]][]).map(([name, rows]) => {
    const entries = takes[name].inputs === names.atPoints ? names.atPoints : names.entries;
    const texts = rows.map((row) => row.map((tree) => print(tree, entries)));
    return { name, comment: COMMENTS[name], ...takes[name], rows: texts, isMatrix: name === 'A' || name === 'g_z' };
  });
  const constants = system.constants.map((_, i) => totalOrder(system) + i);
  return {
    ...settings,
    title: methodTitle(settings),
    link: linkOf(reading.scene),
    parameters: reading.parameters.flatMap(({ name, value }) => {
      const legal = names.parameters.get(name);
      return legal ? { name: legal, value: number(value) } : [];
    }),
    parts,
    names,
    formulas,
    ends: system.ends
      ? undefined
      : [
          system.infinite?.a ? '-cut' : print(general.ends.a.tree),
          system.infinite?.b ? 'cut' : print(general.ends.b.tree),
        ],
    cut: general.cut && (general.posing?.cut ? print(general.posing.cut) : number(general.cut.value)),
    remarks: standInsOf(general).map(({ sentence }) => sentence),
    inner: system.points.slice(1, -1).map(number),
    start: settings.start.map(number),
    slope2: number(settings.slope2),
    size: system.size,
    unknowns: offsetsOf(system),
    constants,
    chain: chainOf(system),
    free,
    missed: missedConditions(system),
    hidesAConstant: settings.linearization === 'picard' && hidesAConstant(trees, constants, system.size),
  };
}

export const has = ({ formulas }: SystemPlan, name: FormulaName): boolean => formulas.some((one) => one.name === name);

/** The x that belongs to a t. */
export const placeOf = ({ ends }: SystemPlan, t: string): string => (ends ? t : `a + ${t} * (b - a)`);

/** The t of the conditions' points. */
export const pointsOf = ({ ends, inner }: SystemPlan): string =>
  (ends ? ['a', ...inner, 'b'] : ['0', ...inner, '1']).join(', ');

export const meshComment = ({ ends, names }: SystemPlan): string =>
  ends
    ? `The mesh is t, which stands for ${names.variable}.`
    : `An end is unknown, so the mesh t is the share of the way from a to b, and F gives derivatives by that share.`;
