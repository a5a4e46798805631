import type { FixedStepName } from '../integrators';

/** dy/dt, where y is z followed by any number of columns of Z. */
export interface Flow {
  rate(t: number, y: Float64Array, rate: Float64Array): void;
  /** For each entry of z, whether its derivative is the next entry. */
  chained: boolean[];
}

/** Stage s is taken the share `nodes[s]` through the step, and `stages[s]` weighs the rates before it. */
interface Tableau {
  nodes: number[];
  stages: ArrayLike<number>[];
}

/** The rates k of one step's stages. */
export class Stages {
  readonly k: Float64Array[];
  /** Where the last stage was taken. */
  readonly at: Float64Array;

  constructor(
    private readonly flow: Flow,
    private readonly tableau: Tableau,
    width: number,
  ) {
    this.k = tableau.nodes.map(() => new Float64Array(width));
    this.at = new Float64Array(width);
  }

  /** Those before `first` are known already. */
  take(from: number, to: number, y: Float64Array, first = 0): void {
    const { nodes, stages } = this.tableau;
    for (let s = first; s < nodes.length; s++) {
      this.combine(y, to - from, stages[s], this.at);
      this.flow.rate(nodes[s] === 1 ? to : from + nodes[s] * (to - from), this.at, this.k[s]);
    }
  }

  /** y + h Σ weights_s k_s */
  combine(y: Float64Array, h: number, weights: ArrayLike<number>, result: Float64Array): void {
    for (let c = 0; c < y.length; c++) result[c] = y[c] + h * this.weighted(weights, c);
  }

  weighted(weights: ArrayLike<number>, c: number): number {
    let sum = 0;
    for (let s = 0; s < weights.length; s++) sum += weights[s] * this.k[s][c];
    return sum;
  }
}

/** Takes y from one t to another, in place. */
export type Step = (from: number, to: number, y: Float64Array) => void;

type Stepper = (flow: Flow, width: number) => Step;

const explicit =
  (nodes: number[], stages: number[][], weights: number[]): Stepper =>
  (flow, width) => {
    const rates = new Stages(flow, { nodes, stages: stages.map((row) => Float64Array.from(row)) }, width);
    const final = Float64Array.from(weights);
    return (from, to, y) => {
      rates.take(from, to, y);
      rates.combine(y, to - from, final, y);
    };
  };

/** The chain u' = v moves first. The equations then move the rest, from the new x and what has moved so far. */
const semiImplicitEuler: Stepper = ({ rate, chained }, width) => {
  const k = new Float64Array(width);
  function move(isChained: boolean, from: number, to: number, y: Float64Array): void {
    rate(to, y, k);
    for (let c = 0; c < width; c++) if (chained[c % chained.length] === isChained) y[c] += (to - from) * k[c];
  }
  return (from, to, y) => {
    move(true, from, to, y);
    move(false, from, to, y);
  };
};

export const steppers: Record<FixedStepName, Stepper> = {
  rk4: explicit([0, 0.5, 0.5, 1], [[], [0.5], [0, 0.5], [0, 0, 1]], [1 / 6, 1 / 3, 1 / 3, 1 / 6]),
  euler: explicit([0], [[]], [1]),
  'semi-implicit-euler': semiImplicitEuler,
  heun: explicit([0, 1], [[], [1]], [0.5, 0.5]),
  midpoint: explicit([0, 0.5], [[], [0.5]], [0, 1]),
};
