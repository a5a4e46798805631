import { isDamped, uses } from '../../methods/catalog';
import { atFarEnd, dropsZ, indent, isSlight, moveOf, routeOf, type Lines, type Plan } from './plan';
import { adaptiveIntegrator, checkTrajectory, integrate, rowOf } from './pythonIntegration';
import { blame, define, halving, stopIf, stoppingRules, termsCheck, untilStopped } from './pythonStopping';
import { reasons } from './reasons';

// The loops that the methods share.

/** The rule: when to take what depends on q and p. */
export const byRule = ({ linearization }: Plan, lines: Lines): Lines =>
  linearization === 'newton' ? lines : linearization === 'picard' ? [] : ['if k == 0:', indent(lines)];

export const along = define('along(g, *columns)', ['return np.array([g(*point) for point in zip(*columns)], float)']);

export function guess({ guess }: Plan, sloped: boolean): Lines {
  if ('formula' in guess)
    return [`u = along(lambda x: ${guess.formula}, x)`, sloped && `v = along(lambda x: ${guess.derivative}, x)`];
  return [
    `u = np.interp(x, np.linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}])`,
    sloped && 'v = np.gradient(u, h, edge_order=2)',
  ];
}

/** `scale` is the size of the numbers that a curve is the sum of. */
export const relaxing = (plan: Plan, before: Lines, step: Lines, scale: string): Lines => [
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
    `moves.append(${moveOf(plan)})`,
    'print(f"{k + 1}  {step:.15g}  {some_of(u)}")',
  ]),
];

/** Adds the correction y to the `values`. The lines of `residual` set G from them. */
export const correcting = (plan: Plan, values: string, residual: Lines): Lines =>
  isDamped(plan)
    ? [
        `last, before, step = ${values}, np.linalg.norm(G), abs(y).max()`,
        halving(
          [`${values} = last + damping * y`, residual],
          `np.linalg.norm(G) < before or ${isSlight(plan, `abs(${values}).max()`)}`,
        ),
      ]
    : [`${values}, step = ${values} + y, abs(y).max()`];

function missOf(plan: Plan): string {
  const { far } = routeOf(plan);
  return `${atFarEnd(plan, `Y[${rowOf[far]}, 0]`, `Y[${rowOf[far]}, 1]`)} - gamma_${far}`;
}

function dampedShot(plan: Plan, withZ: boolean): Lines {
  const lines = [
    'full_step = s_next - s',
    halving(
      ['s_next = s + damping * full_step', integrate(plan, 's_next', withZ ? 'divisor' : 'none')],
      `abs(${missOf(plan)}) < abs(E)`,
    ),
  ];
  return uses(plan.method, 'slope2') ? ['if k > 0:', indent(lines)] : lines;
}

/** `correct` gives the next slope. */
export const shooting = (plan: Plan, before: Lines, correct: Lines, withZ = false): Lines => [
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
    isDamped(plan) && dampedShot(plan, withZ),
    'moves.append(abs(s_next - s))',
    's = s_next',
  ]),
];

/** Ends a function that has set `rows`. NumPy has no banded solver, and a full matrix would not fit a fine mesh. */
export const elimination: Lines = [
  '# Elimination with row swaps. A row holds its next three entries and its right side.',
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
];
