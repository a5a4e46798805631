import { isAdaptive } from '../../../numerics/integrators';
import { headOf, indent, type Lines } from '../plan';
import { plotting, preamble } from '../pythonFrame';
import { define, RAN_AWAY, stopIf, stoppingRules, untilStopped } from '../pythonStopping';
import { meshComment, placeOf, pointsOf, type Formula, type SystemPlan } from './plan';
import { integrator } from './pythonIntegration';
import {
  aiming,
  blame,
  boxSolver,
  boxStep,
  byRule,
  cubic,
  linearizeConditions,
  takeInterval,
  weightsOfPoints,
} from './pythonSolving';
import { reasonsFor } from './reasons';

function definition({ name, comment, variable, inputs, rows, isMatrix }: Formula): Lines {
  const texts = rows.map((row) => (isMatrix ? `[${row.join(', ')}]` : row[0]));
  const inOneLine = `return np.array([${texts.join(', ')}], float)`;
  return define(`${name}(${[variable, inputs && 'entries'].filter(Boolean).join(', ')})`, [
    `"""${comment}"""`,
    inputs !== undefined && inputs.length > 0 && `${inputs.join(', ')}${inputs.length === 1 ? ',' : ''} = entries`,
    isMatrix || inOneLine.length > 100
      ? ['return np.array([', indent(texts.map((text) => `${text},`)), '], float)']
      : inOneLine,
  ]);
}

const refusal = (why: string): Lines => [`print("${why}")`, 'raise SystemExit'];

/** `step` takes z to the next iterate. */
function relaxing(plan: SystemPlan, before: Lines, step: Lines): Lines {
  const reasons = reasonsFor(plan);
  return [
    stoppingRules(blame(plan), 'step'),
    before,
    define('show(k, step)', [
      '"""Prints each unknown at no more than 11 of the mesh points."""',
      'print(f"{k}  {step:.15g}")',
      'for j in unknowns:',
      indent(['print(f"   {names[j]}  {listed(z[[*range(0, N - 1, (N + 8) // 10), N - 1], j])}")']),
      plan.constants.map((j) => `print(f"   {names[${j}]}  {z[0, ${j}]:.15g}")`),
      `curves.append((${placeOf(plan, 't')}, z))`,
    ]),
    'z = np.array([guess(at) for at in t])',
    !plan.ends && 'a, b = ends(z[0])',
    'for at in t[~np.isfinite(z).all(1)]:',
    indent([`print("${reasons.undefinedGuess}" % (${placeOf(plan, 'at')}))`, 'raise SystemExit']),
    'curves, distances, moves = [], [np.inf], []',
    'print("k  largest step, and then the iterate")',
    'show(0, np.nan)',
    untilStopped([
      'check_progress(k, largest(z), largest(curves[0][1]))',
      '',
      step,
      takeInterval(plan, 'z[0]'),
      'distances.append(step)',
      'moves.append(step)',
      'show(k + 1, step)',
    ]),
  ];
}

const overflowOf = (plan: SystemPlan, fixedSteps: 'blewUp' | 'linearBlewUp'): string =>
  reasonsFor(plan)[isAdaptive(plan.integrator) ? 'vanishingSteps' : fixedSteps];

const linearShooting = (plan: SystemPlan): Lines =>
  relaxing(
    plan,
    [
      cubic,
      weightsOfPoints(plan),
      define('read(z, at)', ['near, weights = cubic(at)', 'return weights @ z[near]']),
      define('rate(at, y)', [
        '"""The linearized equations for w, which is the first column of y, and their homogeneous form for Z."""',
        'here, slopes = read(z, at), A(at, read(terms, at))',
        'return np.column_stack([F(at, here) + slopes @ (y[:, 0] - here), slopes @ y[:, 1:]])',
      ]),
      integrator(plan),
      aiming(plan),
    ],
    [
      byRule(plan, ['terms = z  # the iterate on which A is taken']),
      `Y, why = integrate(np.column_stack([start(z[0, free]), np.eye(n)[:, free]]), "${overflowOf(plan, 'linearBlewUp')}")`,
      'if why:',
      indent(['raise Stop(why)']),
      'there, reached = (W @ z).ravel(), np.vstack(Y[at_points])',
      linearizeConditions(plan, 'there', 'g(there)'),
      'E = (g(there) + B @ (reached[:, 0] - there))[missed]',
      'new = Y[on_mesh] @ np.append(1, aim(B, reached[:, 1:], E))  # w + Z c',
      'z, step = new, largest(new - z)',
    ],
  );

const trajectory = (plan: SystemPlan, withZ: boolean): Lines => [
  `y = ${withZ ? 'np.column_stack([start(s), np.eye(n)[:, free]])' : 'start(s)[:, None]'}`,
  withZ && plan.linearization === 'constant-slope' && ['if k > 0:  # Z is no longer needed', indent(['y = y[:, :1]'])],
  takeInterval(plan, 'y[:, 0]'),
  `ran_away = ${RAN_AWAY}`,
  `overflow = "${reasonsFor(plan).ranAway}" if ran_away else "${overflowOf(plan, 'blewUp')}"`,
  'Y, why = integrate(y, overflow)',
  withZ && [
    'if why:  # where only Z failed, the trajectory is whole without it',
    indent(['Y, why_alone = integrate(y[:, :1], overflow)', 'why = why_alone or why']),
  ],
  'z, reached = Y[on_mesh, :, 0], np.vstack(Y[at_points])',
  'E = g(reached[:, 0])[missed] + 0 * z[-1, 0]',
];

/** `correct` gives the next free values. */
function shooting(plan: SystemPlan, before: Lines, correct: Lines, withZ = false): Lines {
  const reasons = reasonsFor(plan);
  return [
    stoppingRules(blame(plan), 'miss'),
    define(
      'rate(at, y)',
      withZ
        ? [
            `"""z' = F for the first column of y, and Z' = A Z for the others."""`,
            'return np.column_stack([F(at, y[:, 0]), A(at, y[:, 0]) @ y[:, 1:]])',
          ]
        : ['return F(at, y[:, 0])[:, None]'],
    ),
    integrator(plan),
    before,
    `s = first = np.array([${plan.start.join(', ')}])`,
    'reach = 0  # how far s moves for each unit of miss',
    'curves, distances, moves = [], [], []',
    `print("${['k', ...plan.free.map((j) => plan.names.entries[j]), 'misses'].join('  ')}")`,
    untilStopped([
      trajectory(plan, withZ),
      `curves.append((${placeOf(plan, 't')}, z))`,
      'print(f"{k}  {listed(s)}  {listed(E)}")',
      '',
      'distances.append(largest(E))',
      'if np.isfinite([*E, z[-1, 0]]).all():',
      indent(['check_progress(k, max(largest(s), largest(z) * reach), largest(first))']),
      'if why or not np.isfinite(E).all():',
      indent([`raise Stop(why or "${reasons.undefinedConditions}")`]),
      '',
      correct,
      stopIf('not np.isfinite(s_next).all()', reasons.overflow),
      'moves.append(largest(s_next - s))',
      's = s_next',
    ]),
  ];
}

const changedBy = (change: string): Lines => [
  `change = ${change}`,
  's_next, reach = s + change, largest(change) / largest(E)',
];

const ofOneFreeValue = (plan: SystemPlan, before: Lines, correct: Lines): Lines =>
  plan.free.length === 1 ? shooting(plan, before, correct) : refusal(reasonsFor(plan).severalFree);

const boxParts = (plan: SystemPlan): Lines => [plan.inner.length > 0 && cubic, weightsOfPoints(plan), boxSolver(plan)];

const methods: Record<SystemPlan['method'], (plan: SystemPlan) => Lines> = {
  relaxation: (plan) =>
    relaxing(plan, boxParts(plan), [
      "# Keller's box scheme.",
      boxStep(plan, 'np.diff(z, axis=0) - h * np.array([F(*middle) for middle in middles])', [
        'misses = g((W @ z).ravel())',
      ]),
      'z, step = z + y, largest(y)',
    ]),
  'linear-shooting': linearShooting,
  shooting: (plan) =>
    shooting(
      plan,
      aiming(plan),
      [
        byRule(plan, ['Z = reached[:, 1:]']),
        linearizeConditions(plan, 'reached[:, 0]', 'E'),
        changedBy('aim(B, Z, E)'),
      ],
      true,
    ),
  projection: (plan) =>
    shooting(plan, boxParts(plan), [
      "# One step of Keller's box scheme. The trajectory obeys the equations, so only its misses are left in G.",
      boxStep(plan, 'np.zeros((N - 1, n))', ['misses = np.zeros(n)', 'misses[missed] = E']),
      changedBy('y[0, free]'),
    ]),
  'derivative-free': (plan) => refusal(reasonsFor(plan).scalarOnly),
  secant: (plan) =>
    ofOneFreeValue(
      plan,
      [],
      [
        'if k == 0:',
        indent([`s_next = np.array([${plan.slope2}])`]),
        'else:',
        indent([
          stopIf('k > 1 and E == E_old and moves[-1] <= 1e-8 * abs(s)', reasonsFor(plan).stalled),
          stopIf('E == E_old', reasonsFor(plan).equalMisses),
          changedBy('-E / ((E - E_old) / (s - s_old))'),
        ]),
        's_old, E_old = s, E',
      ],
    ),
  bisection: (plan) =>
    ofOneFreeValue(
      plan,
      ['bracket = {}'],
      [
        'bracket[E[0] < 0] = s',
        stopIf('k > 0 and len(bracket) < 2', reasonsFor(plan).oneSign),
        `s_next = np.array([${plan.slope2}]) if k == 0 else sum(bracket.values()) / 2`,
      ],
    ),
};

export const pythonScript = (plan: SystemPlan): Lines => [
  headOf('#', `${plan.title}, for a problem in first-order form. Needs NumPy.`, plan.link),
  preamble(plan),
  plan.parameters.length > 0 && '',
  plan.formulas.map(definition),
  `names = [${plan.names.entries.map((name) => `"${name}"`).join(', ')}]  # of the entries of z`,
  `n, unknowns, chain = len(names), [${plan.unknowns.join(', ')}], np.isin(range(len(names)), [${plan.chain.join(', ')}])`,
  `free, missed = [${plan.free.join(', ')}], [${plan.missed.join(', ')}]  # the entries that shooting varies, and the conditions that it aims at`,
  `N, tol, most = ${plan.N}, ${plan.tol}, ${plan.max}`,
  plan.remarks.map((remark) => `# ${remark}`),
  plan.cut !== undefined && `cut = ${plan.cut}`,
  plan.ends !== undefined && `a, b = np.array([${plan.ends.join(', ')}], float)`,
  `points = np.array([${pointsOf(plan)}], float)  # where the conditions take z`,
  `# ${meshComment(plan)}`,
  't, h = np.linspace(points[0], points[-1], N, retstep=True)',
  '',
  define('largest(values)', ['return abs(values).max(initial=0)']),
  define('listed(values)', ['return "  ".join(f"{value:.15g}" for value in values)']),
  methods[plan.method](plan),
  '',
  plotting([
    'for row, j in enumerate(unknowns):',
    indent([
      `plt.subplot(len(unknowns), 1, row + 1, xlabel="${plan.names.variable}", ylabel=names[j])`,
      'for mesh, z in curves:',
      indent(['plt.plot(mesh, z[:, j])']),
    ]),
  ]),
];
