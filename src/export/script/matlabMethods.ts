import * as ends from './ends';
import { visitedBy } from '../../numerics/halfSteps';
import { isAdaptive } from '../../numerics/integrators';
import type { Places } from './integration';
import { adaptiveIntegrator, checkLinearSolutions, integrate, linearizedAnywhere, rowOf } from './matlabIntegration';
import { byRule, correcting, guess, relaxing, shooting } from './matlabLoops';
import { checkDivisor, checkTerms, stopIf } from './matlabStopping';
import {
  atFarEnd,
  dependsOnUAlone,
  diagonals,
  indent,
  picardDivisor,
  projectedChange,
  routeOf,
  sizeOfSlope,
  slopeDifference,
  type Lines,
  type Plan,
} from './plan';
import { reasons } from './reasons';

const takeTerms = (plan: Plan, at: string): Lines =>
  byRule(plan, [`Q = arrayfun(q, ${at});`, `P = arrayfun(p, ${at});`]);
const innerSlopes = (plan: Plan): string => `v = ${slopeDifference(plan, 'u(j - 1)', 'u(j)', 'u(j + 1)')};`;

const solve = (plan: Plan): Lines => [
  `L = sparse([j; j; j], [j - 1; j; j + 1], [${diagonals(plan, 'h^2').join('; ')}], N, N);`,
  'L(1, 1:3) = first_row / end_sizes(1);',
  'L(N, N - 2:N) = last_row / end_sizes(2);',
  'G([1, N]) = G([1, N]) ./ end_sizes;',
  '[~, U, ~, ~] = lu(L);',
  stopIf('min(abs(diag(U))) <= 4 * N * eps', reasons.singularMatrix),
  'y = -(L \\ G);',
];

const dialect: ends.Dialect = {
  vector: (entries) => `[${entries.join(', ')}]`,
  square: 'h^2',
  values: { a: ['u(1)', 'u(2)'], b: ['u(N)', 'u(N - 1)'] },
};

const rows = (plan: Plan): Lines => [
  "j = (2:N - 1)';  % the inner points",
  `first_row = ${ends.endRow(plan, dialect, 'a')};`,
  `last_row = ${ends.endRow(plan, dialect, 'b')};`,
  `end_sizes = [${ends.endSize(plan, 'a')}; ${ends.endSize(plan, 'b')}];  % to scale these rows like the others`,
  'Q = zeros(N - 2, 1);',
  'P = Q;',
];

const innerValues = (plan: Plan): Lines => [innerSlopes(plan), 'fs = arrayfun(f, x(j), u(j), v);'];

const innerTerms = (plan: Plan): Lines => [takeTerms(plan, 'x(j), u(j), v'), checkTerms('fs + Q + P', 'x(j), u(j), v')];

/** Sets the entry of G at an end. */
function endEquation(plan: Plan, end: ends.EndName): Lines {
  if (!ends.hasGhost(plan, end))
    return [`G_${end} = ${ends.rowNames[end]} * u(${end === 'a' ? '1:3' : 'N - 2:N'}) - gamma_${end};`];
  return [
    `% ${ends.ghostComment(end)}`,
    `v_${end} = ${ends.endSlope(dialect, end)};`,
    `f_${end} = f(${ends.ghostPlace(dialect, end)});`,
    `G_${end} = ${ends.ghostEquation(dialect, end)};`,
  ];
}

function ghostRow(plan: Plan, end: ends.EndName): Lines {
  if (!ends.hasGhost(plan, end)) return [];
  const row = ends.rowNames[end];
  const at = ends.ghostPlace(dialect, end);
  return [
    byRule(plan, [`${row} = ${ends.ghostRow(dialect, end, [`q(${at})`, `p(${at})`])};`]),
    checkTerms(`f_${end} + sum(${row})`, at),
  ];
}

export function relaxation(plan: Plan): Lines {
  const residual = [
    innerValues(plan),
    endEquation(plan, 'a'),
    endEquation(plan, 'b'),
    'G = [G_a; diff(u, 2) - h^2 * fs; G_b];',
  ];
  return relaxing(
    plan,
    [guess(plan, false), rows(plan)],
    [
      residual,
      innerTerms(plan),
      ghostRow(plan, 'a'),
      ghostRow(plan, 'b'),
      solve(plan),
      correcting(plan, 'u', residual),
    ],
    'norm(u, Inf)',
  );
}

function halfStepsUsed(plan: Plan): string {
  const { first, final, stride } = visitedBy(plan);
  return `${first + 1}:${stride}:2 * N - ${2 * plan.N - final - 1}`;
}

const halfStepPlaces = (plan: Plan): Places =>
  routeOf(plan).near === 'a' ? ['2 * i - 1', '2 * i', '2 * i + 1'] : ['2 * i - 1', '2 * i - 2', '2 * i - 3'];

const linearizedAtHalfSteps =
  'F = @(j, y) [y(2), fs(j) + Q(j) * (y(1) - us(j)) + P(j) * (y(2) - vs(j)), y(4), Q(j) * y(3) + P(j) * y(4)];';

export const linearShooting = (plan: Plan): Lines =>
  relaxing(
    plan,
    [
      adaptiveIntegrator(plan),
      guess(plan, true),
      "xs = linspace(a, b, 2 * N - 1)';  % every half step",
      `used = ${halfStepsUsed(plan)};  % those that the integrator visits`,
      'us = zeros(size(xs)); vs = us; Q = us; P = us; Y = 0;',
    ],
    [
      "% The last iterate, by Hermite's cubics between the mesh points.",
      'us(1:2:end) = u; us(2:2:end) = (u(1:N - 1) + u(2:N)) / 2 - h / 8 * diff(v);',
      'vs(1:2:end) = v; vs(2:2:end) = 1.5 * diff(u) / h - (v(1:N - 1) + v(2:N)) / 4;',
      'fs = arrayfun(f, xs, us, vs);',
      takeTerms(plan, 'xs, us, vs'),
      checkTerms('fs(used) + Q(used) + P(used)', 'xs(used), us(used), vs(used)'),
      isAdaptive(plan.integrator) ? linearizedAnywhere((lines) => byRule(plan, lines)) : linearizedAtHalfSteps,
      integrate(plan, '0', 'part', halfStepPlaces(plan)),
      checkLinearSolutions(plan),
      `l = ${atFarEnd(plan, 'y(3)', 'y(4)')};`,
      checkDivisor(plan),
      `c = (gamma_${routeOf(plan).far} - (${atFarEnd(plan, 'y(1)', 'y(2)')})) / l;`,
      'step = norm(Y(:, 1) + c * Y(:, 3) - u, Inf);',
      'u = Y(:, 1) + c * Y(:, 3);',
      'v = Y(:, 2) + c * Y(:, 4);',
    ],
    'norm([u; Y(:, 1)], Inf)',
  );

const projecting = (plan: Plan, linearize: Lines): Lines =>
  shooting(plan, rows(plan), [
    linearize,
    `G = zeros(N, 1); G(${rowOf[routeOf(plan).far]}) = E;`,
    solve(plan),
    `change = ${projectedChange(plan, routeOf(plan).near === 'a' ? ['y(1)', 'y(2)', 'y(3)'] : ['y(N)', 'y(N - 1)', 'y(N - 2)'])};`,
    'next = s + change; l = -E / change;',
  ]);

export const byShooting = (plan: Plan): Lines =>
  shooting(
    plan,
    [plan.linearization === 'picard' && `l = ${picardDivisor(plan)};`],
    [byRule(plan, [`l = ${atFarEnd(plan, 'y(3)', 'y(4)')};`]), checkDivisor(plan), 'next = s - E / l;'],
    plan.linearization !== 'picard',
  );

export const projection = (plan: Plan): Lines =>
  projecting(plan, byRule(plan, [innerValues(plan), innerTerms({ ...plan, linearization: 'newton' })]));

export const derivativeFree = (plan: Plan): Lines =>
  dependsOnUAlone(plan)
    ? projecting(plan, [
        "v = Y(:, 2);  % v'' = q v, so the trajectory itself gives q",
        'Q = diff(v, 2) ./ (h^2 * v(j));',
        'good = abs(v(j)) > 1e-3 * max(abs(v(j - 1)), abs(v(j + 1)));',
        stopIf('~any(good)', reasons.atRest),
        "for i = find(~good)'",
        indent(["Q(i) = mean(Q([find(good(1:i), 1, 'last'); i - 1 + find(good(i:end), 1)]));"]),
        'end',
      ])
    : [`disp('${reasons.needsOnlyU}');`, 'return'];

export const secant = (plan: Plan): Lines =>
  shooting(
    plan,
    [],
    [
      'if k == 0',
      indent([`next = ${plan.slope2};`]),
      'else',
      indent([
        stopIf(
          `k > 1 && E == E_old && moves(end) <= 1e-8 * max(abs(s), ${sizeOfSlope(plan, 'norm(u, Inf)')})`,
          reasons.stalled,
        ),
        stopIf('E == E_old', reasons.equalMisses),
        'l = (E - E_old) / (s - s_old);',
        'next = s - E / l;',
      ]),
      'end',
      's_old = s; E_old = E;',
    ],
  );

export const bisection = (plan: Plan): Lines =>
  shooting(
    plan,
    ['below = NaN; above = NaN;'],
    [
      'if E < 0, below = s; else, above = s; end',
      `if k == 0, next = ${plan.slope2}; else, next = (below + above) / 2; end`,
      stopIf('isnan(next)', reasons.oneSign),
    ],
  );
