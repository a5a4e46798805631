import { atEnd, GAUSS_COMMENT, WEAK_COMMENT } from './galerkin';
import type { Lines, Plan } from './plan';
import { byRule, correcting, elimination, guess, relaxing } from './pythonLoops';
import { define } from './pythonStopping';

export function galerkin(plan: Plan): Lines {
  const first = atEnd(plan, 'a', 'u[0]', 'G[0]', 'L[0, 1]');
  const last = atEnd(plan, 'b', 'u[-1]', 'G[-1]', 'L[-1, 1]');
  const residual = [
    `# ${WEAK_COMMENT}`,
    'v = np.diff(u) / h',
    'us, vs = (u[:-1, None] + h * v[:, None] * shares).ravel(), np.repeat(v, 3)',
    'fs = along(f, xs, us, vs)',
    'G = np.append(v - integral(fs, falling), 0) + np.append(0, -v - integral(fs, rising))',
    `G[0], G[-1] = ${first.G}, ${last.G}`,
  ];
  return relaxing(
    plan,
    [
      `# ${GAUSS_COMMENT}`,
      'shares, weights = (1 + np.sqrt(0.6) * np.array([-1, 0, 1])) / 2, h * np.array([5, 8, 5]) / 18',
      'xs = (x[:-1, None] + h * shares).ravel()',
      "falling, rising = 1 - shares, shares  # an element's two hats",
      'Q = P = np.zeros(len(xs))',
      '',
      define('integral(values, hats)', ['return values.reshape(-1, 3) @ (weights * hats)']),
      define('solve(Q, P, y)', [
        "L = np.zeros((N, 3))  # a row's entries left of the diagonal, on it and right of it",
        'L[:-1, 1] += -1 / h - integral(Q, falling * falling) + integral(P, falling) / h',
        'L[:-1, 2] += 1 / h - integral(Q, falling * rising) - integral(P, falling) / h',
        'L[1:, 0] += 1 / h - integral(Q, rising * falling) + integral(P, rising) / h',
        'L[1:, 1] += -1 / h - integral(Q, rising * rising) - integral(P, rising) / h',
        `L[0] = ${first.diagonal}, ${plan.left.fixesValue ? 0 : 'L[0, 2]'}, 0  # the end rows hold their first three entries, and their last`,
        `L[-1] = 0, ${plan.right.fixesValue ? 0 : 'L[-1, 0]'}, ${last.diagonal}`,
        `sizes = np.hstack([${first.size}, np.full(N - 2, 1 / h), ${last.size}])`,
        'rows = list(np.column_stack([L, y]) / sizes[:, None])',
        elimination,
      ]),
      guess(plan, false),
    ],
    [
      residual,
      byRule(plan, ['Q, P = along(q, xs, us, vs), along(p, xs, us, vs)']),
      'check_terms(fs + Q + P, xs, us, vs)',
      'y = solve(Q, P, -G)',
      correcting(plan, 'u', residual),
    ],
    'abs(u).max()',
  );
}
