import { DOUBTFUL_PIVOT, UNDETERMINED } from '../../../methods/thresholds';
import { indent, type Lines } from '../plan';
import { define, stopIf } from '../pythonStopping';
import { has, placeOf, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

// What the methods have in common. An iterate z has a row for each mesh point.

/** The rule: when to take what depends on A. */
export const byRule = ({ linearization }: SystemPlan, lines: Lines): Lines =>
  linearization === 'constant-slope' ? ['if k == 0:', indent(lines)] : lines;

export const blame = (plan: SystemPlan): Lines =>
  define('blame(places, overflow)', [
    '"""Why a value is not finite. A term that is huge where it was last finite has merely overflowed."""',
    'for at, z in places:',
    indent([
      `for term in [${has(plan, 'A') ? 'F, A' : 'F'}]:`,
      indent([
        'if np.isfinite(z).all() and not np.isfinite(term(at, z)).all():',
        indent([
          `kept = np.arange(n) >= ${plan.size - plan.constants.length}`,
          'sizes = (abs(term(at, np.where(kept, z, share * z))).max() for share in 0.5 ** np.arange(1, 1075))',
          'if next(filter(np.isfinite, sizes), 0) > 1e100:',
          indent(['return overflow']),
          `return "${reasonsFor(plan).undefinedTerm}" % (term.__name__, ${placeOf(plan, 'at')})`,
        ]),
      ]),
    ]),
    'return overflow',
  ]);

export const takeInterval = (plan: SystemPlan, z: string): Lines =>
  plan.ends ? [] : [`a, b = ends(${z})`, stopIf('not a < b', reasonsFor(plan).emptyInterval)];

export const cubic: Lines = [
  'powers = np.arange(min(4, N))',
  'lagrange = np.linalg.inv(powers[:, None] ** powers)',
  '',
  define('cubic(at)', [
    '"""The mesh points around a place, and their weights in the cubic through them."""',
    'place = (at - t[0]) / h',
    'first = int(np.clip(np.floor(place) - 1, 0, N - len(powers)))',
    'return first + powers, (place - first) ** powers @ lagrange',
  ]),
];

/** Sets W, so that W @ z is z at the conditions' points. */
export const weightsOfPoints = ({ inner }: SystemPlan): Lines => [
  'W = np.zeros((len(points), N))  # W @ z is z at the points',
  'W[0, 0] = W[-1, -1] = 1',
  inner.length > 0 && [
    'for p in range(1, len(points) - 1):',
    indent(['near, weights = cubic(points[p])', 'W[p, near] = weights']),
  ],
  '',
];

/** Sets B to the conditions' derivatives. `values` are those of g that go with them. */
export const linearizeConditions = (plan: SystemPlan, atPoints: string, values: string): Lines => [
  `B = g_z(${atPoints})`,
  stopIf(`not np.isfinite(B.sum() + sum(${values}))`, reasonsFor(plan).undefinedConditions),
];

export const aiming = (plan: SystemPlan): Lines =>
  define('aim(B, Z, E)', [
    '"""Solves J change = -E, where J = g_a + g_b Z(b). It is singular if it is 0 beside what it was summed from."""',
    'J, terms = B[missed] @ Z, abs(B[missed]) @ abs(Z) + 1e-300',
    'rows = terms.max(1, keepdims=True, initial=0)',
    'scaled = J / rows / (terms / rows).max(0, initial=0)',
    stopIf('len(E) > 0 and np.linalg.norm(scaled, -2) <= 64 * eps', reasonsFor(plan).singularJ),
    'return np.linalg.solve(J, -E)',
  ]);

/** NumPy has no sparse solver, and a full matrix would not fit a fine mesh. */
export const boxSolver = (plan: SystemPlan): Lines => [
  'named = list(np.flatnonzero(W.any(0)))  # the mesh points that the conditions take',
  '',
  define('sizes_of(z, G)', [
    '"""What is typical of each entry, so that no unit favours a row."""',
    'sizes = np.maximum(abs(z).max(0), abs(G).sum(0))',
    'for j in np.flatnonzero(chain)[::-1]:',
    indent(['sizes[j] = sizes[j] or sizes[j + 1] * (b - a)']),
    'for j in np.flatnonzero(chain):',
    indent(['sizes[j + 1] = max(sizes[j + 1], (sizes[j] or 1) / (b - a))']),
    'return np.where(sizes > 0, sizes, 1)',
  ]),
  define('eliminate(steps, conditions, G, misses)', [
    '"""Gives y and the least pivot, by QR. A row has its factors for this point, the next and the named ones, and its right side."""',
    'weighed = lambda rows: rows / np.maximum(abs(rows[:, :-1]).max(1, keepdims=True), 1e-300)',
    'rest, pivots = weighed(np.column_stack([np.zeros((n, 2 * n)), conditions, -misses])), []',
    'for i in range(N):',
    indent([
      'if i in named:',
      indent(['own = np.arange(n) + n * (2 + named.index(i))', 'rest[:, :n] += rest[:, own]', 'rest[:, own] = 0']),
      'step = [weighed(np.column_stack([steps[i], 0 * conditions, -G[i]]))] if i < N - 1 else []',
      'R = np.linalg.qr(np.vstack([rest, *step]), mode="r")',
      'if not abs(R.diagonal()[:n]).min() > 0:',
      indent(['return np.full((N, n), np.nan), 0']),
      'pivots.append(R[:n])',
      'rest = np.insert(R[n:, n:], [n] * n, 0, 1)',
    ]),
    'y = np.zeros((N + 1, n))',
    'for i, R in reversed(list(enumerate(pivots))):',
    indent(['y[i] = np.linalg.solve(R[:, :n], R[:, -1] - R[:, n:-1] @ y[[i + 1, *named]].ravel())']),
    'return y[:N], min(abs(R.diagonal()).min() for R in pivots)',
  ]),
  define('solve(As, B, G, misses, sizes)', [
    '"""Solves L y = -G. L is singular if a change of its entries by round-off changes y much."""',
    'steps = np.concatenate([-np.eye(n) - h / 2 * As, np.eye(n) - h / 2 * As], 2) * np.tile(sizes, 2)',
    'conditions = B @ np.kron(W[:, named], np.diag(sizes))',
    'y, pivot = eliminate(steps, conditions, G, misses)',
    `if pivot <= ${DOUBTFUL_PIVOT}:`,
    indent([
      'nudged = lambda M: M * (1 + 8 * eps * np.sin(np.arange(M.size) ** 2.0).reshape(M.shape))',
      'other, _ = eliminate(nudged(steps), nudged(conditions), G, misses)',
      `if not largest(y - other) <= ${UNDETERMINED} * largest(y):`,
      indent([
        stopIf('max(largest(G), largest(misses), largest(h * As)) > 1e100', reasonsFor(plan).overflow),
        `raise Stop("${reasonsFor(plan).singularMatrix}")`,
      ]),
      'for _ in range(2):  # solving for what is left over wins back lost digits',
      indent([
        'left = G + np.einsum("ijk,ik->ij", steps, np.hstack([y[:-1], y[1:]]))',
        'y += eliminate(steps, conditions, left, misses + conditions @ y[named].ravel())[0]',
      ]),
    ]),
    'return y * sizes',
  ]),
];

export const MIDDLES = 'middles = list(zip(t[:-1] + h / 2, (z[:-1] + z[1:]) / 2))';

/** Sets y to the box scheme's correction of z, given the texts of G and of g. */
export const boxStep = (plan: SystemPlan, G: string, misses: Lines): Lines => [
  MIDDLES,
  `G = ${G}`,
  byRule(plan, ['As = np.array([A(*middle) for middle in middles])']),
  'if not (np.isfinite(G).all() and np.isfinite(As).all()):',
  indent([`raise Stop(blame(middles, "${reasonsFor(plan).overflow}"))`]),
  misses,
  linearizeConditions(plan, '(W @ z).ravel()', 'misses'),
  'y = solve(As, B, G, misses, sizes_of(z, G))',
];
