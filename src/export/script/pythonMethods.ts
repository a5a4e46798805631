import * as ends from './ends';
import { visitedBy } from '../../numerics/halfSteps';
import { isAdaptive } from '../../numerics/integrators';
import type { Places } from './integration';
import {
  atFarEnd,
  dependsOnUAlone,
  diagonals,
  indent,
  picardDivisor,
  projectedChange,
  routeOf,
  sizeOfSlope,
  slopeDifference,
  type Lines,
  type Plan,
} from './plan';
import { adaptiveIntegrator, checkLinearSolutions, integrate, linearizedAnywhere, rowOf } from './pythonIntegration';
import { checkDivisor, define, stopIf, termsCheck } from './pythonStopping';
import { along, byRule, correcting, elimination, guess, relaxing, shooting } from './pythonLoops';
import { reasons } from './reasons';

const takeTerms = (plan: Plan, at: string): Lines => byRule(plan, [`Q, P = along(q, ${at}), along(p, ${at})`]);
const innerSlopes = (plan: Plan): string => `v = ${slopeDifference(plan, 'u[:-2]', 'u[1:-1]', 'u[2:]')}`;

const dialect: ends.Dialect = {
  vector: (entries) => `np.array([${entries.join(', ')}])`,
  square: 'h**2',
  values: { a: ['u[0]', 'u[1]'], b: ['u[-1]', 'u[-2]'] },
};

const solver = (plan: Plan): Lines => [
  `first_row = ${ends.endRow(plan, dialect, 'a')}`,
  `last_row = ${ends.endRow(plan, dialect, 'b')}`,
  'Q = P = np.zeros(N - 2)',
  '',
  define('solve(Q, P, y)', [
    `L = np.column_stack([${diagonals(plan, 'h**2').join(', ')}])`,
    'rows = list(np.column_stack([np.vstack([first_row, L, last_row]), y]))',
    `rows[0] /= ${ends.endSize(plan, 'a')}  # scaled like the others`,
    `rows[-1] /= ${ends.endSize(plan, 'b')}`,
    elimination,
  ]),
];

const innerValues = (plan: Plan): Lines => [innerSlopes(plan), 'fs = along(f, x[1:-1], u[1:-1], v)'];

const innerTerms = (plan: Plan): Lines => [
  takeTerms(plan, 'x[1:-1], u[1:-1], v'),
  'check_terms(fs + Q + P, x[1:-1], u[1:-1], v)',
];

/** Sets the entry of G at an end. */
function endEquation(plan: Plan, end: ends.EndName): Lines {
  if (!ends.hasGhost(plan, end))
    return [`G_${end} = ${ends.rowNames[end]} @ u[${end === 'a' ? ':3' : '-3:'}] - gamma_${end}`];
  return [
    `# ${ends.ghostComment(end)}`,
    `v_${end} = ${ends.endSlope(dialect, end)}`,
    `f_${end} = f(${ends.ghostPlace(dialect, end)})`,
    `G_${end} = ${ends.ghostEquation(dialect, end)}`,
  ];
}

function ghostRow(plan: Plan, end: ends.EndName): Lines {
  if (!ends.hasGhost(plan, end)) return [];
  const row = ends.rowNames[end];
  const at = ends.ghostPlace(dialect, end);
  return [
    byRule(plan, [`${row} = ${ends.ghostRow(dialect, end, [`q(${at})`, `p(${at})`])}`]),
    `check_terms(f_${end} + sum(${row}), *np.vstack([${at}]))`,
  ];
}

export function relaxation(plan: Plan): Lines {
  const residual = [
    innerValues(plan),
    endEquation(plan, 'a'),
    endEquation(plan, 'b'),
    'G = np.hstack([G_a, np.diff(u, 2) - h**2 * fs, G_b])',
  ];
  return relaxing(
    plan,
    [solver(plan), guess(plan, false)],
    [
      residual,
      innerTerms(plan),
      ghostRow(plan, 'a'),
      ghostRow(plan, 'b'),
      'y = solve(Q, P, -G)',
      correcting(plan, 'u', residual),
    ],
    'abs(u).max()',
  );
}

function halfStepsUsed(plan: Plan): string {
  const { first, final, stride } = visitedBy(plan);
  return `${first}:2 * N - ${2 * plan.N - final - 1}:${stride}`;
}

function halfStepPlaces(plan: Plan): Places {
  const { plus } = routeOf(plan);
  return ['2 * i', `2 * i ${plus} 1`, `2 * i ${plus} 2`];
}

const linearizedAtHalfSteps = define('F(j, y)', [
  '"""The linearized equation and its homogeneous form, at half step j."""',
  'return np.array([y[1], fs[j] + Q[j] * (y[0] - us[j]) + P[j] * (y[1] - vs[j]), y[3], Q[j] * y[2] + P[j] * y[3]])',
]);

export const linearShooting = (plan: Plan): Lines =>
  relaxing(
    plan,
    [
      isAdaptive(plan.integrator) ? [adaptiveIntegrator(plan), linearizedAnywhere(plan)] : linearizedAtHalfSteps,
      'xs = np.linspace(a, b, 2 * N - 1)',
      `used = np.s_[${halfStepsUsed(plan)}]  # the half steps that the integrator visits`,
      'us, vs, Q, P = np.zeros((4, 2 * N - 1))',
      'Y = np.zeros((N, 4))',
      guess(plan, true),
    ],
    [
      "# The last iterate, by Hermite's cubics between the mesh points.",
      'us[0::2], us[1::2] = u, (u[:-1] + u[1:]) / 2 - h / 8 * np.diff(v)',
      'vs[0::2], vs[1::2] = v, 1.5 * np.diff(u) / h - (v[:-1] + v[1:]) / 4',
      'fs = along(f, xs, us, vs)',
      takeTerms(plan, 'xs, us, vs'),
      'check_terms((fs + Q + P)[used], xs[used], us[used], vs[used])',
      isAdaptive(plan.integrator) && byRule(plan, ['terms = u, v']),
      integrate(plan, '0', 'part', halfStepPlaces(plan)),
      checkLinearSolutions(plan),
      `l = ${atFarEnd(plan, 'y[2]', 'y[3]')}`,
      checkDivisor(plan),
      `c = (gamma_${routeOf(plan).far} - (${atFarEnd(plan, 'y[0]', 'y[1]')})) / l`,
      'step = abs(Y[:, 0] + c * Y[:, 2] - u).max()',
      'u, v = Y[:, 0] + c * Y[:, 2], Y[:, 1] + c * Y[:, 3]',
    ],
    'max(abs(u).max(), abs(Y[:, 0]).max())',
  );

const projecting = (plan: Plan, linearize: Lines): Lines =>
  shooting(
    plan,
    [plan.terms.length > 1 && ['', termsCheck, along], solver(plan)],
    [
      linearize,
      'G = np.zeros(N)',
      `G[${rowOf[routeOf(plan).far]}] = E`,
      'y = solve(Q, P, -G)',
      `change = ${projectedChange(plan, routeOf(plan).near === 'a' ? ['y[0]', 'y[1]', 'y[2]'] : ['y[-1]', 'y[-2]', 'y[-3]'])}`,
      's_next, l = s + change, -E / change',
    ],
  );

export const byShooting = (plan: Plan): Lines =>
  shooting(
    plan,
    [plan.linearization === 'picard' && `l = ${picardDivisor(plan)}`],
    [byRule(plan, [`l = ${atFarEnd(plan, 'y[2]', 'y[3]')}`]), checkDivisor(plan), 's_next = s - E / l'],
    plan.linearization !== 'picard',
  );

export const projection = (plan: Plan): Lines =>
  projecting(plan, byRule(plan, [innerValues(plan), innerTerms({ ...plan, linearization: 'newton' })]));

export const derivativeFree = (plan: Plan): Lines =>
  dependsOnUAlone(plan)
    ? projecting(plan, [
        "v = Y[:, 1]  # v'' = q v, so the trajectory itself gives q",
        'good = np.flatnonzero(abs(v[1:-1]) > 1e-3 * np.maximum(abs(v[:-2]), abs(v[2:])))',
        stopIf('good.size == 0', reasons.atRest),
        'Q = np.interp(np.arange(N - 2), good, np.diff(v, 2)[good] / (h**2 * v[good + 1]))',
      ])
    : [`print("${reasons.needsOnlyU}")`, 'raise SystemExit'];

export const secant = (plan: Plan): Lines =>
  shooting(
    plan,
    [],
    [
      'if k == 0:',
      indent([`s_next = ${plan.slope2}`]),
      'else:',
      indent([
        stopIf(
          `k > 1 and E == E_old and moves[-1] <= 1e-8 * max(abs(s), ${sizeOfSlope(plan, 'abs(u).max()')})`,
          reasons.stalled,
        ),
        stopIf('E == E_old', reasons.equalMisses),
        'l = (E - E_old) / (s - s_old)',
        's_next = s - E / l',
      ]),
      's_old, E_old = s, E',
    ],
  );

export const bisection = (plan: Plan): Lines =>
  shooting(
    plan,
    ['bracket = {}'],
    [
      'bracket[E < 0] = s',
      stopIf('k > 0 and len(bracket) < 2', reasons.oneSign),
      `s_next = ${plan.slope2} if k == 0 else sum(bracket.values()) / 2`,
    ],
  );
