import type { Mapping, System } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';

/** The coefficients of z in some linear rows: those that stand alone, those beside μ, and perhaps those beside μ². */
export type Terms = Float64Array[];

/** An eigenproblem as a polynomial in μ = `sign` λ^`power`. */
export interface Polynomial {
  power: number;
  sign: 1 | -1;
  degree: 1 | 2;
  /** Of each unknown's highest derivative, at t. */
  equations(t: number): Terms;
  /** Of the user's conditions, over z at each of the points. */
  conditions: Terms;
}

/** The powers in which an eigenvalue is met: λ, ω², β⁴, k³, and as a divisor. */
const POWERS = [1, 2, 4, 3, -1, -2];
/** At μ this small or this large, one term leaves the others below round-off, in any units. */
const FAR = 1e60;
/** A form is tested at these values of λ, and at these shares of each stretch between landmarks. */
const TRIALS = [1.3e-9, 1.7e-3, 0.83, 4.1e2, 2.9e9].flatMap((value) => [value, -value]);
const SHARES = [0.043, 0.31, 0.57, 0.93];
const MOST_STRETCHES = 20;
const ALIKE = 1e-11;

/** Rows that are linear in `runs` runs of z, each of which ends with λ. */
class Rows {
  private readonly input: Float64Array;
  private readonly values: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly width: number;

  constructor(
    private readonly mapping: Mapping,
    private readonly count: number,
    private readonly runs: number,
    private readonly size: number,
  ) {
    this.input = new Float64Array(runs * size);
    this.values = new Float64Array(size);
    this.jacobian = new Float64Array(size * runs * size);
    this.width = runs * (size - 1);
  }

  /** The coefficients of z, row after row. */
  at(t: number, lambda: number): Float64Array {
    const { count, width } = this;
    this.evaluate(t, lambda);
    return new Float64Array(count * width).map((_, i) => this.entry(Math.floor(i / width), this.placeOf(i % width)));
  }

  /** Their derivatives by λ. */
  slopesAt(t: number, lambda: number): Float64Array {
    const { count, width, runs, size } = this;
    const slopes = new Float64Array(count * width);
    for (let j = 0; j < width; j++) {
      this.evaluate(t, lambda, j);
      for (let i = 0; i < count; i++)
        for (let run = 1; run <= runs; run++) slopes[i * width + j] += this.entry(i, run * size - 1);
    }
    return slopes;
  }

  private placeOf(j: number): number {
    return j + Math.floor(j / (this.size - 1));
  }

  private entry(row: number, place: number): number {
    return this.jacobian[row * this.input.length + place];
  }

  /** At z = 0, but for a 1 in entry `one`. */
  private evaluate(t: number, lambda: number, one?: number): void {
    const { input, size } = this;
    for (let place = 0; place < input.length; place++) input[place] = (place + 1) % size === 0 ? lambda : 0;
    if (one !== undefined) input[this.placeOf(one)] = 1;
    this.mapping(t, input, this.values, this.jacobian);
  }
}

function termsOf(rows: Rows, t: number, power: number, degree: number): Terms {
  const lambdaAt = (mu: number): number => mu ** (1 / power);
  const slopes = (mu: number): Float64Array =>
    rows.slopesAt(t, lambdaAt(mu)).map((slope) => slope / (power * lambdaAt(mu) ** (power - 1)));
  const first = slopes(1 / FAR);
  const terms = [rows.at(t, lambdaAt(1 / FAR)), first];
  return degree === 1 ? terms : [...terms, slopes(FAR).map((slope, i) => (slope - first[i]) / (2 * FAR))];
}

function fits(rows: Rows, t: number, power: number, degree: number): boolean {
  const terms = termsOf(rows, t, power, degree);
  return TRIALS.every((lambda) =>
    rows.at(t, lambda).every((truth, i) => {
      const parts = terms.map((term, k) => term[i] * lambda ** (power * k));
      return Math.abs(parts.reduce((sum, part) => sum + part, -truth)) <= ALIKE * maxAbs(parts) + FAR ** -0.5;
    }),
  );
}

/** Nothing if λ enters in some other way. `anchors` are the ends of an interval, and the landmarks between them. */
export function polynomialOf({ orders, size, points, fz, g }: System, anchors: number[]): Polynomial | undefined {
  const equations = new Rows(fz, orders.length, 1, size);
  const conditions = new Rows(g, size - 1, points.length, size);
  const places = anchors
    .slice(1, MOST_STRETCHES)
    .flatMap((end, i) => SHARES.map((share) => anchors[i] + share * (end - anchors[i])))
    .filter((t) => maxAbs(equations.at(t, 1)) < Infinity);
  for (const degree of [1, 2] as const) {
    const power = POWERS.find(
      (power) => fits(conditions, NaN, power, degree) && places.every((t) => fits(equations, t, power, degree)),
    );
    if (power === undefined) continue;
    // A mesh is linearized at many shifts, and shares most of its points with the next mesh.
    const known = new Map<number, Terms>();
    const at = (t: number): Terms => known.get(t) ?? known.set(t, termsOf(equations, t, power, degree)).get(t) ?? [];
    return { power, sign: 1, degree, equations: at, conditions: termsOf(conditions, NaN, power, degree) };
  }
  return undefined;
}

/** The same problem in −μ. */
export function mirrored(own: Polynomial): Polynomial {
  const turned = (terms: Terms): Terms => terms.map((term, k) => (k === 1 ? term.map((entry) => -entry) : term));
  const sign = own.sign > 0 ? -1 : 1;
  return { ...own, sign, equations: (t) => turned(own.equations(t)), conditions: turned(own.conditions) };
}

/** The λ that gives a μ, as a size and an angle. Of an even power's roots, the one nearest to the positive axis. */
export function lambdaOf({ power, sign }: Polynomial, re: number, im = 0): { re: number; im: number } {
  const size = Math.hypot(re, im) ** (1 / power);
  if (im === 0 && (sign * re >= 0 || power % 2 !== 0)) return { re: sign * re < 0 ? -size : size, im: 0 };
  const angle = Math.atan2(Math.abs(im), sign * re) / Math.abs(power);
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}
