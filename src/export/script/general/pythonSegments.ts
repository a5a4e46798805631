import { isDamped } from '../../../methods/catalog';
import { indent, type Lines } from '../plan';
import { define, halving, stopIf, stoppingRules, untilStopped } from '../pythonStopping';
import { placeOf, type SystemPlan } from './plan';
import { integrator } from './pythonIntegration';
import { onAnInterval, overflowOf, rateWithZ, show } from './pythonLoops';
import { blame, byRule, linearizeConditions, takeInterval } from './pythonSolving';
import { reasonsFor } from './reasons';

const shoot = (plan: SystemPlan): Lines =>
  define('shoot(S, k)', [
    '"""From the starts S: z on the mesh, z and Z at each segment\'s end and at the points, the gaps and misses G, and any failure."""',
    'global stops, on_mesh',
    `identity = np.eye(n)${plan.linearization === 'constant-slope' ? '[:, :n if k == 0 else 0]  # Z is needed only once' : ''}`,
    'z = np.full((N, n), np.nan)',
    'arrived, reached = (np.full((count, n, 1 + identity.shape[1]), np.nan) for count in (m, len(points)))',
    'for j in range(m):',
    indent([
      'own = t[joints[j]:joints[j + 1] + 1]',
      'stops = np.union1d(own, np.maximum(own[0], points[owners == j]))',
      'on_mesh = np.isin(stops, own)',
      `Y, why = integrate(np.column_stack([S[j], identity]), "${overflowOf(plan, 'blewUp').replace('the trajectory', 'a segment')}")`,
      'z[joints[j]:joints[j + 1] + 1], arrived[j] = Y[on_mesh, :, 0], Y[-1]',
      'reached[owners == j] = Y[np.searchsorted(stops, points[owners == j])]',
      'if why:',
      indent(['break']),
    ]),
    'misses = np.where(np.isin(range(n), missed), g(reached[:, :, 0].ravel()), 0)',
    'return z, arrived, reached, np.append(arrived[:-1, :, 0] - S[1:], misses) + 0 * z[-1, 0], why',
  ]);

const solve = (plan: SystemPlan): Lines => [
  '# A gap has the row Z_j y_j - y_(j+1), and a condition its derivatives times the Z at its points.',
  'L = -np.eye(m * n, k=n)',
  'for j in range(m - 1):',
  indent(['L[j * n:(j + 1) * n, j * n:(j + 1) * n] = Z_ends[j]']),
  'for p, j in enumerate(owners):',
  indent(['L[-n:, j * n:(j + 1) * n] += B[:, p * n:(p + 1) * n] @ Z_points[p]']),
  'by_column = np.maximum(abs(L).max(0), 1e-300)',
  'by_row = np.maximum(abs(L / by_column).max(1), 1e-300)',
  'Q, R = np.linalg.qr(L / by_column / by_row[:, None])  # unlike row swaps, QR is stable when conditions link both ends',
  stopIf('not abs(R.diagonal()).min() > 4 * eps', reasonsFor(plan).singularMatrix),
  'y = (np.linalg.solve(R, Q.T @ (-G / by_row)) / by_column).reshape(m, n)',
  'y[0, ~np.isin(range(n), free)] = 0',
];

export const multipleShooting = (plan: SystemPlan): Lines => [
  stoppingRules(blame(plan), 'largest gap or miss'),
  rateWithZ,
  integrator(plan),
  show(plan),
  `segments = ${plan.segments}`,
  'joints = np.unique(np.arange(segments + 1) * (N - 1) // segments)  # where each starts, and the last ends',
  'm = len(joints) - 1',
  'owners = np.searchsorted(t[joints[:-1]], points + 1e-9 * h, "right") - 1  # the segment of each point',
  '',
  shoot(plan),
  'S = first = np.array([guess(at) for at in t[joints[:-1]]])',
  'S[0] = start(S[0, free])',
  !plan.ends && 'a, b = ends(S[0])',
  'for at in t[joints[:-1]][~np.isfinite(S).all(1)]:',
  indent([`print("${reasonsFor(plan).undefinedGuess}" % (${placeOf(plan, 'at')}))`, 'raise SystemExit']),
  'curves, distances, moves = [], [], []',
  'print("k  largest gap or miss, and then the iterate")',
  untilStopped([
    takeInterval(plan, 'S[0]'),
    'z, arrived, reached, G, why = shoot(S, k)',
    'show(k, largest(G))',
    'if why or not np.isfinite(G).all():',
    indent([`raise Stop(why or "${reasonsFor(plan).undefinedConditions}")`]),
    'distances.append(largest(G))',
    'check_progress(k, largest(S), largest(first))',
    '',
    byRule(plan, ['Z_ends, Z_points = arrived[:, :, 1:], reached[:, :, 1:]']),
    linearizeConditions(plan, 'reached[:, :, 0].ravel()', 'G'),
    solve(plan),
    isDamped(plan) && [
      halving(
        ['tried = S + damping * y'],
        onAnInterval(plan, 'tried[0]', 'np.linalg.norm(shoot(tried, k + 1)[3]) < np.linalg.norm(G)'),
      ),
      'y = damping * y',
    ],
    'S = S + y',
    stopIf('not np.isfinite(S).all()', reasonsFor(plan).overflow),
    'moves.append(largest(y))',
  ]),
];
