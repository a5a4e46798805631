/** e^(−x²) times a series of positive terms, so nothing cancels. */
function erfSeries(x: number): number {
  let sum = x;
  for (let n = 1, term = x; Math.abs(term) > 1e-17 * Math.abs(sum); n++) sum += term *= (2 * x * x) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** Laplace's continued fraction, cut where it has converged for x ≥ 2. */
function erfcFraction(x: number): number {
  let tail = x;
  for (let n = Math.ceil(10 + 200 / (x * x)); n > 0; n--) tail = x + n / 2 / tail;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * tail);
}

const erf = (x: number): number => (Math.abs(x) < 2 ? erfSeries(x) : Math.sign(x) * (1 - erfcFraction(Math.abs(x))));

/** Every function that a tree may call. Workers import this file, so it must stay free of mathjs. */
export const functions = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log1p: Math.log1p,
  log2: Math.log2,
  log10: Math.log10,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sec: (x: number) => 1 / Math.cos(x),
  csc: (x: number) => 1 / Math.sin(x),
  cot: (x: number) => 1 / Math.tan(x),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  asec: (x: number) => Math.acos(1 / x),
  acsc: (x: number) => Math.asin(1 / x),
  acot: (x: number) => Math.atan(1 / x),
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sech: (x: number) => 1 / Math.cosh(x),
  csch: (x: number) => 1 / Math.sinh(x),
  coth: (x: number) => 1 / Math.tanh(x),
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  asech: (x: number) => Math.acosh(1 / x),
  acsch: (x: number) => Math.asinh(1 / x),
  acoth: (x: number) => Math.atanh(1 / x),
  erf,
  erfc: (x: number) => (x >= 2 ? erfcFraction(x) : 1 - erf(x)),
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  heaviside: (x: number) => (1 + Math.sign(x)) / 2,
  min: Math.min,
  max: Math.max,
  atan2: Math.atan2,
  hypot: Math.hypot,
  mod: (x: number, y: number) => x - y * Math.floor(x / y),
} satisfies Record<string, (...values: number[]) => number>;

export type FunctionName = keyof typeof functions;

export const twoArgumentFunctions: readonly string[] = ['min', 'max', 'atan2', 'hypot', 'mod'];
