import type { Outline } from '../problem';

/**
 * How z is laid out: each unknown with its derivatives below its order, then the unknown constants. For f''' and T''
 * with a constant k, `orders` is [3, 2] and z is f, f', f'', T, T', k.
 */
export interface Layout {
  orders: number[];
  /** The number of entries of z, and so of conditions. */
  size: number;
}

/** Writes its values, and their derivatives by `input` row after row. One that is always 0 is not written. */
export type Mapping = (t: number, input: Float64Array, values: Float64Array, jacobian: Float64Array) => void;

/** All of a general problem that is plain data. */
export interface Frame extends Layout {
  /** The range of the mesh's variable t. It is x itself, unless an end is unknown: then it is x's share, from 0 to 1. */
  a: number;
  b: number;
  /** The t at which the conditions take z: rising, and always from a to b. */
  points: number[];
  /** Each condition that gives one entry at a its value. The other entries are free, and the other conditions missed. */
  fixed: { condition: number; entry: number; value: number }[];
  /** Where the unknown constants start. */
  constants: number[];
  /** Whether the equations and the conditions are linear in z, its constants included, between known ends. */
  linear: boolean;
  /** Present if the problem as posed goes on for ever at a or at b. That end is then the cut. */
  infinite?: { a: boolean; b: boolean };
  /**
   * Present for an eigenproblem: how many eigenvalues to find. Its one constant is the eigenvalue, and its last
   * condition is not the user's, but sets the scale.
   */
  modes?: number;
}

/** Equations of any order, solved for their highest derivatives, with any conditions. All derivatives are by x. */
export interface System extends Frame {
  /** From z to each unknown's highest derivative. It leaves the Jacobian alone. */
  f: Mapping;
  /** The same with its Jacobian at a fixed t, which so includes what an unknown end does to x. */
  fz: Mapping;
  /** From z at each of the points, one after another, to each condition's left side less its right. t is not read. */
  g: Mapping;
  /** From z to the interval's start and end, if one of them is unknown. t is not read. */
  ends?: Mapping;
  /** Of the sum of all f, with each entry of z as u. */
  outline: Outline;
}

/** Writes the entries of z that a guess gives at x, and leaves the others alone. */
export type SystemGuess = (x: number, z: Float64Array) => void;

/** The number of entries of z that belong to unknown functions. */
export const totalOrder = ({ orders }: Layout): number => orders.reduce((sum, order) => sum + order, 0);

/** Where each unknown stands in z. Its derivatives follow it. */
export const offsetsOf = ({ orders }: Layout): number[] =>
  orders.map((_, i) => orders.slice(0, i).reduce((sum, order) => sum + order, 0));

/** The entries of z that shooting varies at a. */
export const freeEntries = ({ size, fixed }: Frame): number[] =>
  Array.from({ length: size }, (_, j) => j).filter((j) => !fixed.some(({ entry }) => entry === j));

/** The conditions that shooting aims at. */
export const missedConditions = ({ size, fixed }: Frame): number[] =>
  Array.from({ length: size }, (_, i) => i).filter((i) => !fixed.some(({ condition }) => condition === i));

/** The interval in x, given the constants in z. */
export function intervalAt({ a, b, size, ends }: System, z: Float64Array): [start: number, end: number] {
  if (!ends) return [a, b];
  const values = new Float64Array(2);
  ends(NaN, z, values, new Float64Array(2 * size));
  return [values[0], values[1]];
}
