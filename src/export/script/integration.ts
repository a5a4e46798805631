import { DIVISOR_SLACK } from '../../numerics/dormandPrince';
import type { FixedStepName } from '../../numerics/integrators';

// The integrators, as far as both languages write them alike.

/** Where a step starts, is half done, and ends. */
export type Places = [start: string, middle: string, end: string];

/** With which a step of h is taken. */
type Sign = '+' | '-';

export type RungeKutta = Exclude<FixedStepName, 'semi-implicit-euler'>;

/** The place and the state at which each stage k1, k2, … evaluates F, from the state y. */
export function stagesOf(plus: Sign, name: RungeKutta, [start, middle, end]: Places, y: string): [string, string][] {
  const stages: Record<RungeKutta, [string, string][]> = {
    euler: [],
    heun: [[end, `${y} ${plus} h * k1`]],
    midpoint: [[middle, `${y} ${plus} h / 2 * k1`]],
    rk4: [
      [middle, `${y} ${plus} h / 2 * k1`],
      [middle, `${y} ${plus} h / 2 * k2`],
      [end, `${y} ${plus} h * k3`],
    ],
  };
  return [[start, y], ...stages[name]];
}

const RISES: Record<RungeKutta, string> = {
  euler: 'h * k1',
  heun: 'h / 2 * (k1 + k2)',
  midpoint: 'h * k2',
  rk4: 'h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)',
};

/** One step, as statements without an ending. */
export const rungeKuttaStep = (plus: Sign, name: RungeKutta, places: Places, rate = 'F'): string[] => [
  ...stagesOf(plus, name, places, 'y').map(([place, state], i) => `k${i + 1} = ${rate}(${place}, ${state})`),
  `y = y ${plus} ${RISES[name]}`,
];

/** The numbers of numerics/dormandPrince.ts, as the fractions that books print. */
export const tableau = {
  nodes: '0, 1/5, 3/10, 4/5, 8/9, 1, 1',
  stages: [
    '0, 0, 0, 0, 0, 0',
    '1/5, 0, 0, 0, 0, 0',
    '3/40, 9/40, 0, 0, 0, 0',
    '44/45, -56/15, 32/9, 0, 0, 0',
    '19372/6561, -25360/2187, 64448/6561, -212/729, 0, 0',
    '9017/3168, -355/33, 46732/5247, 49/176, -5103/18656, 0',
    '35/384, 0, 500/1113, 125/192, -2187/6784, 11/84',
  ],
  error: '71/57600, 0, -71/16695, 71/1920, -17253/339200, 22/525, -1/40',
  dense:
    '-12715105075/11282082432, 0, 87487479700/32700410799, -10690763975/1880347072, ' +
    '701980252875/199316789632, -1453857185/822651844, 69997945/29380423',
};

/** What z is integrated for: not at all, to give a divisor, or as a part of the next curve. */
export type RoleOfZ = 'none' | 'divisor' | 'part';

/** What Dormand–Prince allows of u's error, and of z's. */
export const tolerancesOf = (z: RoleOfZ): string =>
  ({ none: 'rtol', divisor: `rtol, ${DIVISOR_SLACK} * rtol`, part: 'rtol, rtol' })[z];
