import type { Lines, Plan } from './plan';
import { byRule, correcting, relaxing } from './pythonLoops';
import { define, stopIf } from './pythonStopping';
import { reasons } from './reasons';

const INNER = 'X[1:-1], U[1:-1], V[1:-1]';

const residual = [
  'V = applied(D, U)',
  `fs = along(f, ${INNER})`,
  'G = np.hstack([alpha_a * U[0] + beta_a * V[0] - gamma_a, applied(D2, U)[1:-1] - fs, alpha_b * U[-1] + beta_b * V[-1] - gamma_b])',
];

const startOf = ({ guess }: Plan): string =>
  'formula' in guess
    ? `along(lambda x: ${guess.formula}, X)`
    : `np.interp(X, np.linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}])`;

export const collocation = (plan: Plan): Lines =>
  relaxing(
    plan,
    [
      '# The polynomial goes through the values U at the points X. Its weights are barycentric.',
      `degree = ${plan.degree}`,
      `shares = ${plan.points === 'uniform' ? 'np.linspace(0, 1, degree + 1)' : '(1 - np.cos(np.linspace(0, np.pi, degree + 1))) / 2'}`,
      'X, identity = np.append(a + (b - a) * shares[:-1], b), np.eye(degree + 1)',
      'apart = shares[:, None] - shares + identity',
      'weights = 1 / (4 * apart).prod(1)',
      '# D and D2 give its first and second derivatives at those points.',
      'D = (1 - identity) * weights / weights[:, None] / apart / (b - a)',
      'D -= np.diag(D.sum(1))',
      'D2 = (1 - identity) * 2 * D * (D.diagonal()[:, None] - 1 / apart / (b - a))',
      'D2 -= np.diag(D2.sum(1))',
      'Q = P = np.zeros(degree - 1)',
      '',
      define('applied(M, U)', [
        '"""M @ U for rows that add up to 0. Differences come first, against round-off."""',
        'return (M * (U - U[:, None])).sum(1)',
      ]),
      define('on_mesh(U)', [
        'away = np.linspace(0, 1, N)[:, None] - shares',
        'terms = np.where((away == 0).any(1, keepdims=True), away == 0, weights / away)',
        'return U[0] + terms @ (U - U[0]) / terms.sum(1)',
      ]),
      `U = ${startOf(plan)}`,
      'u = on_mesh(U)',
    ],
    [
      'check_terms(U, X, U, U)',
      residual,
      byRule(plan, [`Q, P = along(q, ${INNER}), along(p, ${INNER})`]),
      `check_terms(fs + Q + P, ${INNER})`,
      'inner = D2[1:-1] - P[:, None] * D[1:-1] - Q[:, None] * identity[1:-1]',
      'L = np.vstack([alpha_a * identity[0] + beta_a * D[0], inner, alpha_b * identity[-1] + beta_b * D[-1]])',
      'sizes = abs(L).max(1)',
      stopIf('not np.linalg.norm(L / sizes[:, None], -2) > 4 * eps', reasons.singularMatrix),
      'y = np.linalg.solve(L / sizes[:, None], -G / sizes)',
      correcting(plan, 'U', residual),
      'u = on_mesh(U)',
    ],
    'abs(u).max()',
  );
