import { byRule, correcting, relaxing } from './matlabLoops';
import { checkTerms, stopIf } from './matlabStopping';
import type { Lines, Plan } from './plan';
import { reasons } from './reasons';

const INNER = 'X(j), U(j), V(j)';

const residual = [
  'V = applied(D, U);',
  `fs = arrayfun(f, ${INNER});`,
  'G = applied(D2, U); G(j) = G(j) - fs;',
  'G(1) = alpha_a * U(1) + beta_a * V(1) - gamma_a; G(end) = alpha_b * U(end) + beta_b * V(end) - gamma_b;',
];

const startOf = ({ guess }: Plan): string =>
  'formula' in guess
    ? `arrayfun(@(x) ${guess.formula}, X)`
    : `interp1(linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}], X)`;

export const collocation = (plan: Plan): Lines =>
  relaxing(
    plan,
    [
      '% The polynomial goes through the values U at the points X. Its weights are barycentric.',
      `degree = ${plan.degree}; j = (2:degree)'; identity = eye(degree + 1);`,
      `shares = ${plan.points === 'uniform' ? "(0:degree)' / degree" : "(1 - cos(pi * (0:degree)' / degree)) / 2"};`,
      'X = a + (b - a) * shares; X(end) = b;',
      "apart = shares - shares' + identity; weights = 1 ./ prod(4 * apart, 2);",
      '% D and D2 give its first and second derivatives at those points.',
      "D = (1 - identity) .* weights' ./ weights ./ apart / (b - a); D = D - diag(sum(D, 2));",
      'D2 = (1 - identity) .* 2 .* D .* (diag(D) - 1 ./ apart / (b - a)); D2 = D2 - diag(sum(D2, 2));',
      "applied = @(M, U) sum(M .* (U' - U), 2);  % M * U for rows that add up to 0, with differences first against round-off",
      "away = (0:N - 1)' / (N - 1) - shares'; cardinals = weights' ./ away;",
      'hit = any(away == 0, 2); cardinals(hit, :) = away(hit, :) == 0;',
      'on_mesh = @(U) U(1) + cardinals * (U - U(1)) ./ sum(cardinals, 2);',
      'Q = zeros(degree - 1, 1); P = Q;',
      `U = ${startOf(plan)};`,
      'u = on_mesh(U);',
    ],
    [
      checkTerms('U', 'X, U, U'),
      residual,
      byRule(plan, [`Q = arrayfun(q, ${INNER});`, `P = arrayfun(p, ${INNER});`]),
      checkTerms('fs + Q + P', INNER),
      'inner = D2(j, :) - P .* D(j, :) - Q .* identity(j, :);',
      'L = [alpha_a * identity(1, :) + beta_a * D(1, :); inner; alpha_b * identity(end, :) + beta_b * D(end, :)];',
      'sizes = max(abs(L), [], 2);',
      stopIf('~all(sizes > 0) || min(svd(L ./ sizes)) <= 4 * eps', reasons.singularMatrix),
      'y = -((L ./ sizes) \\ (G ./ sizes));',
      correcting(plan, 'U', residual),
      'u = on_mesh(U);',
    ],
    'norm(u, Inf)',
  );
