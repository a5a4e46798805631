import { isDamped, uses } from '../../methods/catalog';
import { adaptiveIntegrator, checkTrajectory, integrate, rowOf } from './matlabIntegration';
import { checkProgress, halving, sayWhy, stopIf } from './matlabStopping';
import { atFarEnd, dropsZ, indent, isSlight, moveOf, routeOf, type Lines, type Plan } from './plan';
import { reasons } from './reasons';

// The loops that the methods share.
// Only anonymous functions are used, since MATLAB and Octave want named ones at opposite ends of a script.

/** The rule: when to take what depends on q and p. */
export const byRule = ({ linearization }: Plan, lines: Lines): Lines =>
  linearization === 'newton' ? lines : linearization === 'picard' ? [] : ['if k == 0', indent(lines), 'end'];

export function guess({ guess }: Plan, sloped: boolean): Lines {
  if ('formula' in guess)
    return [`u = arrayfun(@(x) ${guess.formula}, x);`, sloped && `v = arrayfun(@(x) ${guess.derivative}, x);`];
  return [
    `u = interp1(linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}], x);`,
    sloped && 'v = [[-3, 4, -1] * u(1:3); u(3:N) - u(1:N - 2); [1, -4, 3] * u(N - 2:N)] / (2 * h);',
  ];
}

/** `scale` is the size of the numbers that a curve is the sum of. */
export const relaxing = (plan: Plan, before: Lines, step: Lines, scale: string): Lines => [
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
    `curves(:, end + 1) = u; distances(end + 1) = step; moves(end + 1) = ${moveOf(plan)};`,
    "fprintf('%d  %.15g%s\\n', k + 1, step, sprintf('  %.15g', u(shown)));",
  ]),
  'end',
  sayWhy(plan),
];

/** Adds the correction y to the `values`. The lines of `residual` set G from them. */
export const correcting = (plan: Plan, values: string, residual: Lines): Lines => [
  'step = norm(y, Inf);',
  isDamped(plan)
    ? [
        `last = ${values}; before = norm(G);`,
        halving(
          [`${values} = last + damping * y;`, residual],
          `norm(G) < before || ${isSlight(plan, `norm(${values}, Inf)`)}`,
        ),
      ]
    : `${values} = ${values} + y;`,
];

function missOf(plan: Plan): string {
  const { far } = routeOf(plan);
  return `${atFarEnd(plan, `Y(${rowOf[far]}, 1)`, `Y(${rowOf[far]}, 2)`)} - gamma_${far}`;
}

function dampedShot(plan: Plan, withZ: boolean): Lines {
  const lines = [
    'full_step = next - s;',
    halving(
      ['next = s + damping * full_step;', integrate(plan, 'next', withZ ? 'divisor' : 'none')],
      `abs(${missOf(plan)}) < abs(E)`,
    ),
  ];
  return uses(plan.method, 'slope2') ? ['if k > 0', indent(lines), 'end'] : lines;
}

/** `correct` gives the next slope. */
export const shooting = (plan: Plan, before: Lines, correct: Lines, withZ = false): Lines => [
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
    isDamped(plan) && dampedShot(plan, withZ),
    'moves(end + 1) = abs(next - s);',
    's = next;',
  ]),
  'end',
  sayWhy(plan),
];
