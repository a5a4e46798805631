import type { Part } from '../../expression/scriptParts';
import { isDamped, type Variant } from '../../methods/catalog';
import { slightShare } from '../../methods/thresholds';
import type { Settings } from '../../methods/types';
import { isFirstOrder } from '../../numerics/integrators';

/** Past this size an expression is no longer readable, and Python's parser may give up on it. */
export const MOST_NODES = 12_000;

export interface ConditionText {
  /** Whether β is 0. */
  fixesValue: boolean;
  /** Whether α is 0. */
  fixesSlope: boolean;
  /** α, β and γ. */
  terms: [string, string, string];
}

/** What a script must say, with every expression already in its language. */
export interface Plan extends Omit<Settings, 'slope' | 'slope2'> {
  title: string;
  mentions: { x: boolean; v: boolean };
  /** The scene as a link's fragment, which is one line of plain ASCII whatever was typed. */
  link: string;
  parameters: { name: string; value: string }[];
  /** The two starts. */
  slope: string;
  slope2: string;
  /** What the expressions call, besides the language's own functions. */
  parts: Part[];
  /** q and p only if the method evaluates them. */
  terms: { name: string; text: string }[];
  a: string;
  b: string;
  left: ConditionText;
  right: ConditionText;
  /** The value at a and the slope of the straight line that meets the conditions. */
  line: { u: string; v: string };
  guess: { formula: string; derivative: string } | { through: string[] };
}

/** Lines of a script. Parts that do not apply are `false`. */
export type Lines = (string | false | Lines)[];

export const flat = (lines: Lines): string[] =>
  lines.flatMap((part) => (part === false ? [] : Array.isArray(part) ? flat(part) : part));

export const indent = (lines: Lines): string[] => flat(lines).map((line) => line && `    ${line}`);

/** The comment that a script starts with. */
export const headOf = (mark: string, what: string, link: string): Lines => [
  `${mark} ${what}`,
  `${mark} The linearization methods follow Farago and Filipov. Written by Shoot & Relax from the scene`,
  `${mark} ${link}`,
  '',
];

interface Route {
  /** The end that trajectories set out from, and the one that they aim at. */
  near: 'a' | 'b';
  far: 'a' | 'b';
  start: ConditionText;
  target: ConditionText;
  /** The sign with which a step of h is taken. */
  plus: '+' | '-';
}

export const routeOf = ({ direction, left, right }: Plan): Route =>
  direction === 'forward'
    ? { near: 'a', far: 'b', start: left, target: right, plus: '+' }
    : { near: 'b', far: 'a', start: right, target: left, plus: '-' };

/** The values at the near end of u and v, from the free value s, and of z and w. */
export function initialValues(plan: Plan, s: string, withZ: boolean): string[] {
  const { near, start } = routeOf(plan);
  const [values, sensitivities] = start.fixesValue
    ? [
        [`gamma_${near} / alpha_${near}`, s],
        ['0', '1'],
      ]
    : [
        [s, `(gamma_${near} - alpha_${near} * ${s}) / beta_${near}`],
        ['1', `-alpha_${near} / beta_${near}`],
      ];
  return withZ ? [...values, ...sensitivities] : values;
}

/** The far condition's left side. */
export function atFarEnd(plan: Plan, value: string, slope: string): string {
  const { far, target } = routeOf(plan);
  return target.fixesValue ? `alpha_${far} * ${value}` : `alpha_${far} * ${value} + beta_${far} * ${slope}`;
}

/** Picard's l, from z'' = 0. */
export function picardDivisor(plan: Plan): string {
  const { near, far, start } = routeOf(plan);
  const ratio = `alpha_${near} / beta_${near}`;
  return start.fixesValue
    ? atFarEnd(plan, `(${far} - ${near})`, '1')
    : atFarEnd(plan, `(1 - (${far} - ${near}) * ${ratio})`, `(-${ratio})`);
}

/** The three diagonals of L (21), where `square` is h². */
export function diagonals({ difference }: Plan, square: string): [string, string, string] {
  const middle = `-2 - ${square} * Q`;
  if (difference === 'central') return ['1 + h / 2 * P', middle, '1 - h / 2 * P'];
  return difference === 'forward'
    ? ['1 + 0 * P', `${middle} + h * P`, '1 - h * P']
    : ['1 + h * P', `${middle} - h * P`, '1 + 0 * P'];
}

/** Du of (15), given the texts of the values behind, here and ahead. */
export function slopeDifference({ difference }: Plan, behind: string, here: string, ahead: string): string {
  return {
    central: `(${ahead} - ${behind}) / (2 * h)`,
    forward: `(${ahead} - ${here}) / h`,
    backward: `(${here} - ${behind}) / h`,
  }[difference];
}

/** The change of the free value (33), from the three entries of the correction that are nearest to the start. */
export function projectedChange(plan: Plan, [first, second, third]: string[]): string {
  const { start, near } = routeOf(plan);
  if (!start.fixesValue) return first;
  const step = near === 'a' ? 'h' : '-h';
  return isFirstOrder(plan.integrator)
    ? `(${second} - ${first}) / ${step}`
    : `(-3 * ${first} + 4 * ${second} - ${third}) / (2 * ${step})`;
}

export const dependsOnUAlone = ({ mentions }: Plan): boolean => !mentions.x && !mentions.v;

/** Only Newton's rule goes on evaluating q and p after iterate 0. */
export const dropsZ = ({ linearization }: Plan): boolean => linearization === 'constant-slope';

/** What the free value would be on a curve of this size. */
export const sizeOfSlope = (plan: Plan, size: string): string =>
  routeOf(plan).start.fixesValue ? `${size} / (b - a)` : size;

export const HALVING_COMMENT = 'halve the step until the residual falls';

/** The test that a correction is too short to damp, given the text of its curve's size. */
export const isSlight = ({ N }: Pick<Plan, 'N'>, size: string): string =>
  `step <= ${slightShare(N).toExponential(2)} * ${size}`;

/** How far an iterate has moved. */
export const moveOf = (plan: Variant): string => (isDamped(plan) ? 'damping * step' : 'step');
