import * as ends from './ends';
import { visitedBy } from '../../numerics/halfSteps';
import { isAdaptive } from '../../numerics/integrators';
import type { Places } from './integration';
import {
  atFarEnd,
  dependsOnUAlone,
  diagonals,
  dropsZ,
  headOf,
  indent,
  picardDivisor,
  projectedChange,
  routeOf,
  sizeOfSlope,
  slopeDifference,
  type Lines,
  type Plan,
} from './plan';
import {
  adaptiveIntegrator,
  checkLinearSolutions,
  checkTrajectory,
  integrate,
  linearizedAnywhere,
  rowOf,
} from './pythonIntegration';
import { blame, checkDivisor, define, stopIf, stoppingRules, termsCheck, untilStopped } from './pythonStopping';
import { plotting, preamble } from './pythonFrame';
import { reasons } from './reasons';

/** The rule: when to take what depends on q and p. */
const byRule = ({ linearization }: Plan, lines: Lines): Lines =>
  linearization === 'newton' ? lines : linearization === 'picard' ? [] : ['if k == 0:', indent(lines)];

const along = define('along(g, *columns)', ['return np.array([g(*point) for point in zip(*columns)], float)']);
const takeTerms = (plan: Plan, at: string): Lines => byRule(plan, [`Q, P = along(q, ${at}), along(p, ${at})`]);
const innerSlopes = (plan: Plan): string => `v = ${slopeDifference(plan, 'u[:-2]', 'u[1:-1]', 'u[2:]')}`;

const dialect: ends.Dialect = {
  vector: (entries) => `np.array([${entries.join(', ')}])`,
  square: 'h**2',
  values: { a: ['u[0]', 'u[1]'], b: ['u[-1]', 'u[-2]'] },
};

/** NumPy has no banded solver, and a full matrix would not fit a fine mesh. */
const solver = (plan: Plan): Lines => [
  `first_row = ${ends.endRow(plan, dialect, 'a')}`,
  `last_row = ${ends.endRow(plan, dialect, 'b')}`,
  'Q = P = np.zeros(N - 2)',
  '',
  define('solve(Q, P, y)', [
    '"""Solves with L by elimination with row swaps. A row holds its next three entries and its right side."""',
    `L = np.column_stack([${diagonals(plan, 'h**2').join(', ')}])`,
    'rows = list(np.column_stack([np.vstack([first_row, L, last_row]), y]))',
    `rows[0] /= ${ends.endSize(plan, 'a')}  # scaled like the others`,
    `rows[-1] /= ${ends.endSize(plan, 'b')}`,
    'for i in range(N):',
    indent([
      'near = range(i, N if i >= N - 3 else i + 2)',
      'j = max(near, key=lambda j: abs(rows[j][0]))',
      'rows[i], rows[j] = rows[j], rows[i]',
      stopIf('abs(rows[i][0]) <= 4 * N * eps', reasons.singularMatrix),
      'for j in near[1:]:',
      indent([
        'rest = rows[j] - rows[j][0] / rows[i][0] * rows[i]',
        'rows[j] = np.array([rest[1], rest[2], 0, rest[3]])',
      ]),
    ]),
    'y = np.zeros(N + 2)',
    'for i in reversed(range(N)):',
    indent(['y[i] = (rows[i][3] - rows[i][1:3] @ y[i + 1:i + 3]) / rows[i][0]']),
    'return y[:N]',
  ]),
];

function guess({ guess }: Plan, sloped: boolean): Lines {
  if ('formula' in guess)
    return [`u = along(lambda x: ${guess.formula}, x)`, sloped && `v = along(lambda x: ${guess.derivative}, x)`];
  return [
    `u = np.interp(x, np.linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}])`,
    sloped && 'v = np.gradient(u, h, edge_order=2)',
  ];
}

/** `scale` is the size of the numbers that a curve is the sum of. */
const relaxing = (plan: Plan, before: Lines, step: Lines, scale: string): Lines => [
  stoppingRules(blame(plan), 'step'),
  termsCheck,
  along,
  define('some_of(values)', [
    '"""At no more than 11 of the mesh points."""',
    'return "  ".join(f"{values[i]:.15g}" for i in [*range(0, N - 1, (N + 8) // 10), N - 1])',
  ]),
  before,
  'curves, distances, moves = [u], [np.inf], []',
  'print(f"k  largest step  u at x =  {some_of(x)}")',
  'print(f"0  -  {some_of(u)}")',
  untilStopped([
    `check_progress(k, ${scale}, abs(curves[0]).max())`,
    step,
    'curves.append(u)',
    'distances.append(step)',
    'moves.append(step)',
    'print(f"{k + 1}  {step:.15g}  {some_of(u)}")',
  ]),
];

const innerTerms = (plan: Plan): Lines => [
  innerSlopes(plan),
  'fs = along(f, x[1:-1], u[1:-1], v)',
  takeTerms(plan, 'x[1:-1], u[1:-1], v'),
  'check_terms(fs + Q + P, x[1:-1], u[1:-1], v)',
];

/** Sets the entry of G at an end, and a ghost point's row of L. */
function endEquation(plan: Plan, end: ends.EndName): Lines {
  const row = ends.rowNames[end];
  if (!ends.hasGhost(plan, end)) return [`G_${end} = ${row} @ u[${end === 'a' ? ':3' : '-3:'}] - gamma_${end}`];
  const at = ends.ghostPlace(dialect, end);
  return [
    `# ${ends.ghostComment(end)}`,
    `v_${end} = ${ends.endSlope(dialect, end)}`,
    `f_${end} = f(${at})`,
    byRule(plan, [`${row} = ${ends.ghostRow(dialect, end, [`q(${at})`, `p(${at})`])}`]),
    `check_terms(f_${end} + sum(${row}), *np.vstack([${at}]))`,
    `G_${end} = ${ends.ghostEquation(dialect, end)}`,
  ];
}

const relaxation = (plan: Plan): Lines =>
  relaxing(
    plan,
    [solver(plan), guess(plan, false)],
    [
      innerTerms(plan),
      endEquation(plan, 'a'),
      endEquation(plan, 'b'),
      'G = np.hstack([G_a, np.diff(u, 2) - h**2 * fs, G_b])',
      'y = solve(Q, P, -G)',
      'u, step = u + y, abs(y).max()',
    ],
    'abs(u).max()',
  );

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

const linearShooting = (plan: Plan): Lines =>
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

function missOf(plan: Plan): string {
  const { far } = routeOf(plan);
  return `${atFarEnd(plan, `Y[${rowOf[far]}, 0]`, `Y[${rowOf[far]}, 1]`)} - gamma_${far}`;
}

/** `correct` gives the next slope. */
const shooting = (plan: Plan, before: Lines, correct: Lines, withZ = false): Lines => [
  stoppingRules(blame(plan), 'miss'),
  adaptiveIntegrator(plan),
  define('F(x, y)', [
    withZ &&
      dropsZ(plan) && [
        'if k > 0:  # z is no longer needed',
        indent(['return np.array([y[1], f(x, y[0], y[1]), 0, 0])']),
      ],
    `return np.array([y[1], f(x, y[0], y[1])${withZ ? ', y[3], q(x, y[0], y[1]) * y[2] + p(x, y[0], y[1]) * y[3]' : ''}])`,
  ]),
  `s = start = ${plan.slope}`,
  'l = np.inf',
  before,
  'curves, distances, moves = [], [], []',
  'print("k  slope  miss")',
  untilStopped([
    integrate(plan, 's', withZ ? 'divisor' : 'none'),
    'u = Y[:, 0]',
    `E = ${missOf(plan)}`,
    'curves.append(u)',
    'print(f"{k}  {s:.15g}  {E:.15g}")',
    '',
    checkTrajectory(plan),
    'distances.append(abs(E))',
    'check_progress(k, max(abs(s), abs(u).max() / abs(l)), abs(start))',
    '',
    correct,
    stopIf('not np.isfinite(s_next)', reasons.overflow),
    'moves.append(abs(s_next - s))',
    's = s_next',
  ]),
];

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

const methods: Record<Plan['method'], (plan: Plan) => Lines> = {
  relaxation,
  'linear-shooting': linearShooting,
  shooting: (plan) =>
    shooting(
      plan,
      [plan.linearization === 'picard' && `l = ${picardDivisor(plan)}`],
      [byRule(plan, [`l = ${atFarEnd(plan, 'y[2]', 'y[3]')}`]), checkDivisor(plan), 's_next = s - E / l'],
      plan.linearization !== 'picard',
    ),
  projection: (plan) => projecting(plan, byRule(plan, innerTerms({ ...plan, linearization: 'newton' }))),
  'derivative-free': (plan) =>
    dependsOnUAlone(plan)
      ? projecting(plan, [
          "v = Y[:, 1]  # v'' = q v, so the trajectory itself gives q",
          'good = np.flatnonzero(abs(v[1:-1]) > 1e-3 * np.maximum(abs(v[:-2]), abs(v[2:])))',
          stopIf('good.size == 0', reasons.atRest),
          'Q = np.interp(np.arange(N - 2), good, np.diff(v, 2)[good] / (h**2 * v[good + 1]))',
        ])
      : [`print("${reasons.needsOnlyU}")`, 'raise SystemExit'],
  secant: (plan) =>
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
    ),
  bisection: (plan) =>
    shooting(
      plan,
      ['bracket = {}'],
      [
        'bracket[E < 0] = s',
        stopIf('k > 0 and len(bracket) < 2', reasons.oneSign),
        `s_next = ${plan.slope2} if k == 0 else sum(bracket.values()) / 2`,
      ],
    ),
};

export function pythonScript(plan: Plan): Lines {
  const head = headOf('#', `${plan.title}, for u'' = f(x, u, v) with v = u'. Needs NumPy.`, plan.link);
  return [
    head,
    preamble(plan),
    `a, b = np.array([${plan.a}, ${plan.b}])`,
    "# At each end, alpha u + beta u' = gamma.",
    `alpha_a, beta_a, gamma_a = np.array([${plan.left.terms.join(', ')}])`,
    `alpha_b, beta_b, gamma_b = np.array([${plan.right.terms.join(', ')}])`,
    `N, tol, most = ${plan.N}, ${plan.tol}, ${plan.max}`,
    'x, h = np.linspace(a, b, N, retstep=True)',
    '',
    plan.terms.map(({ name, text }) => define(`${name}(x, u, v)`, [`return ${text}`])),
    methods[plan.method](plan),
    '',
    plotting(['plt.plot(x, np.transpose(curves))']),
  ];
}
