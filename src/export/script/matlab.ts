import * as ends from './ends';
import { visitedBy } from '../../numerics/halfSteps';
import { isAdaptive } from '../../numerics/integrators';
import type { Places } from './integration';
import { plotting, preamble } from './matlabFrame';
import {
  adaptiveIntegrator,
  checkLinearSolutions,
  checkTrajectory,
  integrate,
  linearizedAnywhere,
  rowOf,
} from './matlabIntegration';
import { checkDivisor, checkProgress, checkTerms, sayWhy, stopIf, stoppingRules } from './matlabStopping';
import {
  atFarEnd,
  dependsOnUAlone,
  diagonals,
  dropsZ,
  headOf,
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

// Only anonymous functions are used, since MATLAB and Octave want named ones at opposite ends of a script.

/** The rule: when to take what depends on q and p. */
const byRule = ({ linearization }: Plan, lines: Lines): Lines =>
  linearization === 'newton' ? lines : linearization === 'picard' ? [] : ['if k == 0', indent(lines), 'end'];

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

function guess({ guess }: Plan, sloped: boolean): Lines {
  if ('formula' in guess)
    return [`u = arrayfun(@(x) ${guess.formula}, x);`, sloped && `v = arrayfun(@(x) ${guess.derivative}, x);`];
  return [
    `u = interp1(linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}], x);`,
    sloped && 'v = [[-3, 4, -1] * u(1:3); u(3:N) - u(1:N - 2); [1, -4, 3] * u(N - 2:N)] / (2 * h);',
  ];
}

/** `scale` is the size of the numbers that a curve is the sum of. */
const relaxing = (plan: Plan, before: Lines, step: Lines, scale: string): Lines => [
  before,
  'curves = u; distances = Inf; moves = [];',
  'shown = [1:ceil((N - 1) / 10):N - 1, N];  % the points at which u is printed',
  "fprintf('k  largest step  u at x =%s\\n', sprintf('  %.15g', x(shown)));",
  "fprintf('0  -%s\\n', sprintf('  %.15g', u(shown)));",
  'for k = 0:most',
  indent([
    checkProgress('step', scale, 'norm(curves(:, 1), Inf)'),
    '',
    step,
    'curves(:, end + 1) = u; distances(end + 1) = step; moves(end + 1) = step;',
    "fprintf('%d  %.15g%s\\n', k + 1, step, sprintf('  %.15g', u(shown)));",
  ]),
  'end',
  sayWhy(plan),
];

const innerTerms = (plan: Plan): Lines => [
  innerSlopes(plan),
  'fs = arrayfun(f, x(j), u(j), v);',
  takeTerms(plan, 'x(j), u(j), v'),
  checkTerms('fs + Q + P', 'x(j), u(j), v'),
];

/** Sets the entry of G at an end, and a ghost point's row of L. */
function endEquation(plan: Plan, end: ends.EndName): Lines {
  const row = ends.rowNames[end];
  if (!ends.hasGhost(plan, end)) return [`G_${end} = ${row} * u(${end === 'a' ? '1:3' : 'N - 2:N'}) - gamma_${end};`];
  const at = ends.ghostPlace(dialect, end);
  return [
    `% ${ends.ghostComment(end)}`,
    `v_${end} = ${ends.endSlope(dialect, end)};`,
    `f_${end} = f(${at});`,
    byRule(plan, [`${row} = ${ends.ghostRow(dialect, end, [`q(${at})`, `p(${at})`])};`]),
    checkTerms(`f_${end} + sum(${row})`, at),
    `G_${end} = ${ends.ghostEquation(dialect, end)};`,
  ];
}

const relaxation = (plan: Plan): Lines =>
  relaxing(
    plan,
    [guess(plan, false), rows(plan)],
    [
      innerTerms(plan),
      endEquation(plan, 'a'),
      endEquation(plan, 'b'),
      'G = [G_a; diff(u, 2) - h^2 * fs; G_b];',
      solve(plan),
      'u = u + y;',
      'step = norm(y, Inf);',
    ],
    'norm(u, Inf)',
  );

function halfStepsUsed(plan: Plan): string {
  const { first, final, stride } = visitedBy(plan);
  return `${first + 1}:${stride}:2 * N - ${2 * plan.N - final - 1}`;
}

const halfStepPlaces = (plan: Plan): Places =>
  routeOf(plan).near === 'a' ? ['2 * i - 1', '2 * i', '2 * i + 1'] : ['2 * i - 1', '2 * i - 2', '2 * i - 3'];

const linearizedAtHalfSteps =
  'F = @(j, y) [y(2), fs(j) + Q(j) * (y(1) - us(j)) + P(j) * (y(2) - vs(j)), y(4), Q(j) * y(3) + P(j) * y(4)];';

const linearShooting = (plan: Plan): Lines =>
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

function missOf(plan: Plan): string {
  const { far } = routeOf(plan);
  return `${atFarEnd(plan, `Y(${rowOf[far]}, 1)`, `Y(${rowOf[far]}, 2)`)} - gamma_${far}`;
}

/** `correct` gives the next slope. */
const shooting = (plan: Plan, before: Lines, correct: Lines, withZ = false): Lines => [
  adaptiveIntegrator(plan),
  `F = @(x, y) [y(2), f(x, y(1), y(2))${withZ ? ', y(4), q(x, y(1), y(2)) * y(3) + p(x, y(1), y(2)) * y(4)' : ''}];`,
  `s = ${plan.slope}; start = s; l = Inf;`,
  before,
  'curves = []; distances = []; moves = [];',
  "fprintf('k  slope  miss\\n');",
  'for k = 0:most',
  indent([
    withZ && dropsZ(plan) && 'if k == 1, F = @(x, y) [y(2), f(x, y(1), y(2)), 0, 0]; end  % z is no longer needed',
    integrate(plan, 's', withZ ? 'divisor' : 'none'),
    'u = Y(:, 1);',
    `E = ${missOf(plan)};`,
    'curves(:, end + 1) = u;',
    "fprintf('%d  %.15g  %.15g\\n', k, s, E);",
    '',
    checkTrajectory(plan),
    'distances(end + 1) = abs(E);',
    checkProgress('miss', 'max(abs(s), norm(u, Inf) / abs(l))', 'abs(start)'),
    '',
    correct,
    stopIf('~isfinite(next)', reasons.overflow),
    'moves(end + 1) = abs(next - s);',
    's = next;',
  ]),
  'end',
  sayWhy(plan),
];

const projecting = (plan: Plan, linearize: Lines): Lines =>
  shooting(plan, rows(plan), [
    linearize,
    `G = zeros(N, 1); G(${rowOf[routeOf(plan).far]}) = E;`,
    solve(plan),
    `change = ${projectedChange(plan, routeOf(plan).near === 'a' ? ['y(1)', 'y(2)', 'y(3)'] : ['y(N)', 'y(N - 1)', 'y(N - 2)'])};`,
    'next = s + change; l = -E / change;',
  ]);

const methods: Record<Plan['method'], (plan: Plan) => Lines> = {
  relaxation,
  'linear-shooting': linearShooting,
  shooting: (plan) =>
    shooting(
      plan,
      [plan.linearization === 'picard' && `l = ${picardDivisor(plan)};`],
      [byRule(plan, [`l = ${atFarEnd(plan, 'y(3)', 'y(4)')};`]), checkDivisor(plan), 'next = s - E / l;'],
      plan.linearization !== 'picard',
    ),
  projection: (plan) => projecting(plan, byRule(plan, innerTerms({ ...plan, linearization: 'newton' }))),
  'derivative-free': (plan) =>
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
      : [`disp('${reasons.needsOnlyU}');`, 'return'],
  secant: (plan) =>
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
    ),
  bisection: (plan) =>
    shooting(
      plan,
      ['below = NaN; above = NaN;'],
      [
        'if E < 0, below = s; else, above = s; end',
        `if k == 0, next = ${plan.slope2}; else, next = (below + above) / 2; end`,
        stopIf('isnan(next)', reasons.oneSign),
      ],
    ),
};

export function matlabScript(plan: Plan): Lines {
  const head = headOf('%', `${plan.title}, for u'' = f(x, u, v) with v = u'. Runs in MATLAB and in Octave.`, plan.link);
  const condition = (end: string, [alpha, beta, gamma]: string[]): string =>
    `alpha_${end} = ${alpha}; beta_${end} = ${beta}; gamma_${end} = ${gamma};`;
  return [
    head,
    preamble(plan),
    `a = ${plan.a}; b = ${plan.b};`,
    plan.terms.map(({ name, text }) => `${name} = @(x, u, v) ${text};`),
    "% At each end, alpha u + beta u' = gamma.",
    condition('a', plan.left.terms),
    condition('b', plan.right.terms),
    `N = ${plan.N}; tol = ${plan.tol}; most = ${plan.max};`,
    "h = (b - a) / (N - 1); x = a + h * (0:N - 1)'; x(N) = b;",
    '',
    stoppingRules,
    '',
    methods[plan.method](plan),
    '',
    plotting(["plot(x, curves); xlabel('x'); ylabel('u');"]),
  ];
}
