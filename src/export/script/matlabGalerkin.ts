import { atEnd, GAUSS_COMMENT, WEAK_COMMENT } from './galerkin';
import { byRule, correcting, guess, relaxing } from './matlabLoops';
import { checkTerms, stopIf } from './matlabStopping';
import type { Lines, Plan } from './plan';
import { reasons } from './reasons';

export function galerkin(plan: Plan): Lines {
  const first = atEnd(plan, 'a', 'u(1)', 'G(1)', 'L(1, 1)');
  const last = atEnd(plan, 'b', 'u(N)', 'G(N)', 'L(N, N)');
  const residual = [
    `% ${WEAK_COMMENT}`,
    'v = diff(u) / h; us = u(j) + h * v * shares; vs = [v, v, v];',
    'fs = arrayfun(f, xs, us, vs);',
    'G = [v - summed(fs, falling); 0] + [0; -v - summed(fs, rising)];',
    `G(1) = ${first.G}; G(N) = ${last.G};`,
  ];
  return relaxing(
    plan,
    [
      guess(plan, false),
      `% ${GAUSS_COMMENT}`,
      'shares = (1 + sqrt(0.6) * [-1, 0, 1]) / 2; weights = h * [5, 8, 5] / 18;',
      "j = (1:N - 1)'; xs = x(j) + h * shares;",
      "falling = 1 - shares; rising = shares;  % an element's two hats",
      "summed = @(values, hats) values * (weights .* hats)';",
      'Q = zeros(N - 1, 3); P = Q;',
    ],
    [
      residual,
      byRule(plan, ['Q = arrayfun(q, xs, us, vs);', 'P = arrayfun(p, xs, us, vs);']),
      checkTerms('fs(:) + Q(:) + P(:)', 'xs(:), us(:), vs(:)'),
      'L = sparse(j, j, -1 / h - summed(Q, falling .* falling) + summed(P, falling) / h, N, N) ...',
      '    + sparse(j, j + 1, 1 / h - summed(Q, falling .* rising) - summed(P, falling) / h, N, N) ...',
      '    + sparse(j + 1, j, 1 / h - summed(Q, rising .* falling) + summed(P, rising) / h, N, N) ...',
      '    + sparse(j + 1, j + 1, -1 / h - summed(Q, rising .* rising) - summed(P, rising) / h, N, N);',
      `L(1, 1) = ${first.diagonal};${plan.left.fixesValue ? ' L(1, 2) = 0;' : ''}`,
      `L(N, N) = ${last.diagonal};${plan.right.fixesValue ? ' L(N, N - 1) = 0;' : ''}`,
      `by_row = spdiags(1 ./ [${first.size}; ones(N - 2, 1) / h; ${last.size}], 0, N, N);`,
      '[~, U, ~, ~] = lu(by_row * L);',
      stopIf('min(abs(diag(U))) <= 4 * N * eps', reasons.singularMatrix),
      'y = -((by_row * L) \\ (by_row * G));',
      correcting(plan, 'u', residual),
    ],
    'norm(u, Inf)',
  );
}
