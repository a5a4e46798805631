import { isAdaptive } from '../../../numerics/integrators';
import { plotting, preamble } from '../matlabFrame';
import { checkProgress, RAN_AWAY, stopIf, stoppingRules } from '../matlabStopping';
import { headOf, indent, type Lines } from '../plan';
import { integrate, integrator } from './matlabIntegration';
import {
  aim,
  boxStep,
  byRule,
  cubic,
  linearizeConditions,
  sayWhy,
  takeEnds,
  takeInterval,
  weightsOfPoints,
} from './matlabSolving';
import { meshComment, placeOf, pointsOf, type Formula, type SystemPlan } from './plan';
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

const placesOf = (indices: number[]): string => `[${indices.map((j) => j + 1).join(', ')}]`;

const refusal = (why: string): Lines => [`disp('${why}');`, 'return'];

const keepCurve = (plan: SystemPlan): string => `curves{end + 1} = [${placeOf(plan, 't')}; z];`;

/** `step` takes z to the next iterate. */
const relaxing = (plan: SystemPlan, before: Lines, step: Lines): Lines => [
  before,
  "z = cell2mat(arrayfun(guess, t, 'UniformOutput', false));",
  !plan.ends && takeEnds('z(:, 1)'),
  'at = t(find(~all(isfinite(z), 1), 1));',
  `if ~isempty(at), fprintf('${reasonsFor(plan).undefinedGuess}\\n', ${placeOf(plan, 'at')}); return; end`,
  'curves = {}; distances = Inf; moves = []; step = NaN; first = z;',
  'shown = [1:ceil((N - 1) / 10):N - 1, N];  % the points at which the unknowns are printed',
  "fprintf('k  largest step, and then the iterate\\n');",
  'for k = 0:most',
  indent([
    keepCurve(plan),
    "fprintf('%d  %.15g\\n', k, step);",
    "for j = unknowns, fprintf('   %s%s\\n', names{j}, listed(z(j, shown))); end",
    plan.constants.length > 0 &&
      `for j = ${placesOf(plan.constants)}, fprintf('   %s%s\\n', names{j}, listed(z(j, 1))); end`,
    checkProgress('step', 'largest(z)', 'largest(first)'),
    '',
    step,
    takeInterval(plan, 'z(:, 1)'),
    'distances(end + 1) = step; moves(end + 1) = step;',
  ]),
  'end',
  sayWhy(plan),
];

const overflowOf = (plan: SystemPlan, fixedSteps: 'blewUp' | 'linearBlewUp'): string =>
  `overflow = '${reasonsFor(plan)[isAdaptive(plan.integrator) ? 'vanishingSteps' : fixedSteps]}';`;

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

const trajectory = (plan: SystemPlan, withZ: boolean): Lines => [
  `y = ${withZ ? '[start(s), identity(:, free)]' : 'start(s)'};`,
  withZ && plan.linearization === 'constant-slope' && 'if k > 0, y = lead(y); end  % Z is no longer needed',
  takeInterval(plan, 'lead(y)'),
  overflowOf(plan, 'blewUp'),
  `if ${RAN_AWAY}`,
  indent([`overflow = '${reasonsFor(plan).ranAway}';`]),
  'end',
  withZ
    ? [
        'for attempt = 1:2',
        indent([
          integrate(plan),
          'if isempty(failure) || size(y, 2) == 1, break; end',
          'y = start(s);  % where only Z failed, the trajectory is whole without it',
        ]),
        'end',
      ]
    : integrate(plan),
  'z = reshape(Y(:, 1, on_mesh), n, N); reached = stacked(Y(:, :, at_points));',
  'E = g(reached(:, 1)); E = E(missed) + 0 * z(1, N);',
];

/** `correct` gives the next free values. */
const shooting = (plan: SystemPlan, before: Lines, correct: Lines, withZ = false): Lines => [
  withZ
    ? [
        "% z' = F for the first column of y, and Z' = A Z for the others.",
        'rate = @(at, y) [F(at, y(:, 1)), A(at, y(:, 1)) * y(:, 2:end)];',
      ]
    : 'rate = F;',
  integrator(plan),
  before,
  `s = [${plan.start.join('; ')}]; first = s;`,
  'reach = 0;  % how far s moves for each unit of miss',
  'curves = {}; distances = []; moves = [];',
  `fprintf('${['k', ...plan.free.map((j) => plan.names.entries[j]), 'misses'].join('  ')}\\n');`,
  'for k = 0:most',
  indent([
    trajectory(plan, withZ),
    keepCurve(plan),
    "fprintf('%d%s\\n', k, listed([s; E]));",
    '',
    'if isnan(z(1, N)), break; end',
    stopIf('~all(isfinite(E))', reasonsFor(plan).undefinedConditions),
    'distances(end + 1) = largest(E);',
    checkProgress('miss', 'max(largest(s), largest(z) * reach)', 'largest(first)'),
    withZ && 'if ~isempty(failure), break; end',
    '',
    correct,
    stopIf('~all(isfinite(next))', reasonsFor(plan).overflow),
    'moves(end + 1) = largest(next - s);',
    's = next;',
  ]),
  'end',
  sayWhy(plan),
];

const CHANGED = 'next = s + change; reach = largest(change) / largest(E);';

const ofOneFreeValue = (plan: SystemPlan, before: Lines, correct: Lines): Lines =>
  plan.free.length === 1 ? shooting(plan, before, correct) : refusal(reasonsFor(plan).severalFree);

const boxParts = (plan: SystemPlan): Lines => [plan.inner.length > 0 && cubic, weightsOfPoints(plan)];

const methods: Record<SystemPlan['method'], (plan: SystemPlan) => Lines> = {
  relaxation: (plan) =>
    relaxing(plan, boxParts(plan), [
      "% Keller's box scheme.",
      boxStep(
        plan,
        ['G = diff(z, 1, 2);', 'for i = 1:N - 1, G(:, i) = G(:, i) - h * F(places(1, i), places(2:end, i)); end'],
        'misses = g(flat(z * W));',
      ),
      'z = z + y; step = largest(y);',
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
  'derivative-free': (plan) => refusal(reasonsFor(plan).scalarOnly),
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
  plan.formulas.map(definition),
  '',
  `names = {${plan.names.entries.map((name) => `'${name}'`).join(', ')}};  % of the entries of z`,
  `n = numel(names); unknowns = ${placesOf(plan.unknowns)}; chain = ismember(1:n, ${placesOf(plan.chain)}); identity = eye(n);`,
  `free = ${placesOf(plan.free)}; missed = ${placesOf(plan.missed)};  % the entries that shooting varies, and the conditions that it aims at`,
  `N = ${plan.N}; tol = ${plan.tol}; most = ${plan.max};`,
  plan.remarks.map((remark) => `% ${remark}`),
  plan.cut !== undefined && `cut = ${plan.cut};`,
  plan.ends !== undefined && `a = ${plan.ends[0]}; b = ${plan.ends[1]};`,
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
