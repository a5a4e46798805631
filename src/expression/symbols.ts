/** The names of the symbols that are not parameters. No typed name starts with an underscore. */
export const VARIABLE = '_x';
export const UNKNOWN = '_u';
export const SLOPE = '_v';
export const CURVATURE = '_w';
export const START = '_a';
export const END = '_b';
export const PI = '_pi';
export const EULER = '_e';
export const INFINITY = '_inf';

export const isParameter = (name: string): boolean => !name.startsWith('_');

export const constants = new Map([
  [PI, Math.PI],
  [EULER, Math.E],
  [INFINITY, Infinity],
]);

/** The user's own letters for u and x. */
export interface Letters {
  unknown: string;
  variable: string;
  /** A name for u' that takes the place of v, as a function's arguments give one. */
  slope?: string;
}

/** The derivative of an order, from 0, of one of a system's unknowns. In a condition it is taken at a numbered place. */
export interface Derivative {
  unknown: number;
  order: number;
  place?: number;
}

const SCALAR = [UNKNOWN, SLOPE, CURVATURE];

/** The first unknown has the symbols of a scalar equation, whose trees are so a system's too. */
export const symbolOf = ({ unknown, order, place }: Derivative): string =>
  place === undefined ? (unknown === 0 && SCALAR[order]) || `_y${unknown}_${order}` : `_y${unknown}_${order}_${place}`;

export function derivativeIn(name: string): Derivative | undefined {
  if (SCALAR.includes(name)) return { unknown: 0, order: SCALAR.indexOf(name) };
  if (!name.startsWith('_y')) return undefined;
  const [unknown, order, place] = name.slice(2).split('_').map(Number);
  return { unknown, order, place };
}

/** The symbol of its derivative, for a symbol that has one. */
export function primed(name: string): string | undefined {
  const derivative = derivativeIn(name);
  return derivative && symbolOf({ ...derivative, order: derivative.order + 1 });
}

export const isUnknown = (name: string): boolean => derivativeIn(name)?.order === 0;
export const isMoving = (name: string): boolean => name === VARIABLE || derivativeIn(name) !== undefined;

/** Entry j of the first-order form's z. */
export const entrySymbol = (j: number): string => `_z${j}`;
export const entryIn = (name: string): number | undefined =>
  name.startsWith('_z') ? Number(name.slice(2)) : undefined;
