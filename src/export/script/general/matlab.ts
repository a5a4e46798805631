import { isDamped } from '../../../methods/catalog';
import { plotting, preamble } from '../matlabFrame';
import { halving, stopIf, stoppingRules } from '../matlabStopping';
import { headOf, indent, isSlight, type Lines } from '../plan';
import { integrate, integrator } from './matlabIntegration';
import { onAnInterval, overflowOf, placesOf, refusal, relaxing, shooting } from './matlabLoops';
import { multipleShooting } from './matlabSegments';
import { aim, boxStep, byRule, cubic, linearizeConditions, MIDDLES, weightsOfPoints } from './matlabSolving';
import { meshComment, pointsOf, type Formula, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

// Only anonymous functions are used, since MATLAB and Octave want named ones at opposite ends of a script.

/** An anonymous function cannot take a list apart, so a second one hands it the entries. */
function definition({ name, comment, variable, inputs, rows, isMatrix }: Formula): Lines {
  const first = variable ? [variable] : [];
  const head = `${name} = @(${[...first, ...(inputs ?? [])].join(', ')})`;
  const texts = rows.map((row) => row.join(', '));
  const inOneLine = `${head} [${texts.join('; ')}];`;
  const handed = [...first, ...(inputs ?? []).map((_, j) => `entries(${j + 1})`)];
  return [
    `% ${comment}`,
    isMatrix || inOneLine.length > 100
      ? [`${head} [ ...`, indent(texts.map((text) => `${text}; ...`)), '];']
      : inOneLine,
    inputs !== undefined && `${name} = @(${[...first, 'entries'].join(', ')}) ${name}(${handed.join(', ')});`,
  ];
}

const linearShooting = (plan: SystemPlan): Lines =>
  relaxing(
    plan,
    [
      cubic,
      weightsOfPoints(plan),
      'read = @(z, at) z(:, near(at)) * weights(at);',
      '% The linearized equations for w, which is the first column of y, and their homogeneous form for Z.',
      'linear = @(at, y, here, slopes) [F(at, here) + slopes * (y(:, 1) - here), slopes * y(:, 2:end)];',
      integrator(plan),
      overflowOf(plan, 'linearBlewUp'),
    ],
    [
      byRule(plan, ['taken = z;  % the iterate on which A is taken']),
      'rate = @(at, y) linear(at, y, read(z, at), A(at, read(taken, at)));',
      'y = [start(z(free, 1)), identity(:, free)];',
      integrate(plan),
      'if ~isempty(failure), break; end',
      'there = flat(z * W); reached = stacked(Y(:, :, at_points));',
      linearizeConditions(plan, 'there', 'g(there)'),
      'E = g(there) + B * (reached(:, 1) - there); E = E(missed); Z = reached(:, 2:end);',
      plan.free.length > 0 ? aim(plan) : 'change = [];',
      'new = reshape(stacked(Y(:, :, on_mesh)) * [1; change], n, N);  % w + Z c',
      'step = largest(new - z); z = new;',
    ],
  );

const CHANGED = 'next = s + change; reach = largest(change) / largest(E);';

const ofOneFreeValue = (plan: SystemPlan, before: Lines, correct: Lines): Lines =>
  plan.free.length === 1 ? shooting(plan, before, correct) : refusal(reasonsFor(plan).severalFree);

const BOX_G = ['G = diff(z, 1, 2);', 'for i = 1:N - 1, G(:, i) = G(:, i) - h * F(places(1, i), places(2:end, i)); end'];
const BOX_MISSES = 'misses = g(flat(z * W));';
const BOX_NORM = 'norm([G(:); misses])';

const dampedCorrection = (plan: SystemPlan): Lines => [
  `previous = z; norm_before = ${BOX_NORM}; step = largest(y);`,
  halving(
    ['z = previous + damping * y;', MIDDLES, BOX_G, BOX_MISSES],
    onAnInterval(plan, 'z(:, 1)', `(${BOX_NORM} < norm_before || ${isSlight(plan, 'largest(z)')})`),
  ),
];

const scalarOnly = (plan: SystemPlan): Lines => refusal(reasonsFor(plan).scalarOnly);

const boxParts = (plan: SystemPlan): Lines => [plan.inner.length > 0 && cubic, weightsOfPoints(plan)];

const methods: Record<SystemPlan['method'], (plan: SystemPlan) => Lines> = {
  relaxation: (plan) =>
    relaxing(plan, boxParts(plan), [
      "% Keller's box scheme.",
      boxStep(plan, BOX_G, BOX_MISSES),
      isDamped(plan) ? dampedCorrection(plan) : 'z = z + y; step = largest(y);',
    ]),
  'linear-shooting': linearShooting,
  shooting: (plan) =>
    shooting(
      plan,
      [],
      [byRule(plan, ['Z = reached(:, 2:end);']), linearizeConditions(plan, 'reached(:, 1)', 'E'), aim(plan), CHANGED],
      true,
    ),
  projection: (plan) =>
    shooting(plan, boxParts(plan), [
      "% One step of Keller's box scheme. The trajectory obeys the equations, so only its misses are left in G.",
      boxStep(plan, ['G = zeros(n, N - 1);'], 'misses = zeros(n, 1); misses(missed) = E;'),
      'change = y(free, 1);',
      CHANGED,
    ]),
  'derivative-free': scalarOnly,
  'multiple-shooting': multipleShooting,
  collocation: scalarOnly,
  galerkin: scalarOnly,
  secant: (plan) =>
    ofOneFreeValue(
      plan,
      [],
      [
        'if k == 0',
        indent([`next = ${plan.slope2};`]),
        'else',
        indent([
          stopIf('k > 1 && E == E_old && moves(end) <= 1e-8 * abs(s)', reasonsFor(plan).stalled),
          stopIf('E == E_old', reasonsFor(plan).equalMisses),
          'change = -E / ((E - E_old) / (s - s_old));',
          CHANGED,
        ]),
        'end',
        's_old = s; E_old = E;',
      ],
    ),
  bisection: (plan) =>
    ofOneFreeValue(
      plan,
      ['below = NaN; above = NaN;'],
      [
        'if E < 0, below = s; else, above = s; end',
        `if k == 0, next = ${plan.slope2}; else, next = (below + above) / 2; end`,
        stopIf('isnan(next)', reasonsFor(plan).oneSign),
      ],
    ),
};

export const matlabScript = (plan: SystemPlan): Lines => [
  headOf('%', `${plan.title}, for a problem in first-order form. Runs in MATLAB and in Octave.`, plan.link),
  preamble(plan),
  plan.remarks.map((remark) => `% ${remark}`),
  plan.cut !== undefined && `cut = ${plan.cut};`,
  plan.ends !== undefined && `a = ${plan.ends[0]}; b = ${plan.ends[1]};`,
  plan.formulas.map(definition),
  '',
  `names = {${plan.names.entries.map((name) => `'${name}'`).join(', ')}};  % of the entries of z`,
  `n = numel(names); unknowns = ${placesOf(plan.unknowns)}; chain = ismember(1:n, ${placesOf(plan.chain)}); identity = eye(n);`,
  `free = ${placesOf(plan.free)}; missed = ${placesOf(plan.missed)};  % the entries that shooting varies, and the conditions that it aims at`,
  `N = ${plan.N}; tol = ${plan.tol}; most = ${plan.max};`,
  `points = [${pointsOf(plan)}];  % where the conditions take z`,
  `% ${meshComment(plan)}`,
  'h = (points(end) - points(1)) / (N - 1); t = points(1) + h * (0:N - 1); t(N) = points(end);',
  '',
  "flat = @(values) full(values(:)); largest = @(values) norm(values(:), Inf); listed = @(values) sprintf('  %.15g', values);",
  stoppingRules,
  "failure = '';",
  '',
  methods[plan.method](plan),
  '',
  plotting([
    'for row = 1:numel(unknowns)',
    indent([
      'subplot(numel(unknowns), 1, row); hold on;',
      'for i = 1:numel(curves), plot(curves{i}(1, :), curves{i}(1 + unknowns(row), :)); end',
      `xlabel('${plan.names.variable}'); ylabel(names{unknowns(row)});`,
    ]),
    'end',
  ]),
];
