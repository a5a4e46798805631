import { isDamped } from '../../../methods/catalog';
import { headOf, indent, isSlight, type Lines } from '../plan';
import { plotting, preamble } from '../pythonFrame';
import { define, halving, stopIf } from '../pythonStopping';
import { meshComment, pointsOf, type Formula, type SystemPlan } from './plan';
import { integrator } from './pythonIntegration';
import { onAnInterval, overflowOf, refusal, relaxing, shooting } from './pythonLoops';
import { multipleShooting } from './pythonSegments';
import {
  aiming,
  boxSolver,
  boxStep,
  byRule,
  cubic,
  linearizeConditions,
  MIDDLES,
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

const changedBy = (change: string): Lines => [
  `change = ${change}`,
  's_next, reach = s + change, largest(change) / largest(E)',
];

const ofOneFreeValue = (plan: SystemPlan, before: Lines, correct: Lines): Lines =>
  plan.free.length === 1 ? shooting(plan, before, correct) : refusal(reasonsFor(plan).severalFree);

const BOX_G = 'np.diff(z, axis=0) - h * np.array([F(*middle) for middle in middles])';
const BOX_MISSES = 'misses = g((W @ z).ravel())';
const BOX_NORM = 'np.linalg.norm(np.append(G, misses))';

const dampedCorrection = (plan: SystemPlan): Lines => [
  `last, before, step = z, ${BOX_NORM}, largest(y)`,
  halving(
    ['z = last + damping * y', MIDDLES, `G = ${BOX_G}`, BOX_MISSES],
    onAnInterval(plan, 'z[0]', `(${BOX_NORM} < before or ${isSlight(plan, 'largest(z)')})`),
  ),
];

const scalarOnly = (plan: SystemPlan): Lines => refusal(reasonsFor(plan).scalarOnly);

const boxParts = (plan: SystemPlan): Lines => [plan.inner.length > 0 && cubic, weightsOfPoints(plan), boxSolver(plan)];

const methods: Record<SystemPlan['method'], (plan: SystemPlan) => Lines> = {
  relaxation: (plan) =>
    relaxing(plan, boxParts(plan), [
      "# Keller's box scheme.",
      boxStep(plan, BOX_G, [BOX_MISSES]),
      isDamped(plan) ? dampedCorrection(plan) : 'z, step = z + y, largest(y)',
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
  'derivative-free': scalarOnly,
  'multiple-shooting': multipleShooting,
  collocation: scalarOnly,
  galerkin: scalarOnly,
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
