import { isDamped, uses } from '../../../methods/catalog';
import { isAdaptive } from '../../../numerics/integrators';
import { checkProgress, halving, RAN_AWAY, stopIf } from '../matlabStopping';
import { indent, moveOf, type Lines } from '../plan';
import { integrate, integrator } from './matlabIntegration';
import { sayWhy, takeEnds, takeInterval } from './matlabSolving';
import { placeOf, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

// The loops that the methods share.

export const placesOf = (indices: number[]): string => `[${indices.map((j) => j + 1).join(', ')}]`;

export const refusal = (why: string): Lines => [`disp('${why}');`, 'return'];

const keepCurve = (plan: SystemPlan): string => `curves{end + 1} = [${placeOf(plan, 't')}; z];`;

export const SHOWN = 'shown = [1:ceil((N - 1) / 10):N - 1, N];  % the points at which the unknowns are printed';

/** Prints iterate k after its `distance` from done. */
export const show = (plan: SystemPlan, distance: string): Lines => [
  keepCurve(plan),
  `fprintf('%d  %.15g\\n', k, ${distance});`,
  "for j = unknowns, fprintf('   %s%s\\n', names{j}, listed(z(j, shown))); end",
  plan.constants.length > 0 &&
    `for j = ${placesOf(plan.constants)}, fprintf('   %s%s\\n', names{j}, listed(z(j, 1))); end`,
];

/** `step` takes z to the next iterate. */
export const relaxing = (plan: SystemPlan, before: Lines, step: Lines): Lines => [
  before,
  "z = cell2mat(arrayfun(guess, t, 'UniformOutput', false));",
  !plan.ends && takeEnds('z(:, 1)'),
  'at = t(find(~all(isfinite(z), 1), 1));',
  `if ~isempty(at), fprintf('${reasonsFor(plan).undefinedGuess}\\n', ${placeOf(plan, 'at')}); return; end`,
  'curves = {}; distances = Inf; moves = []; step = NaN; first = z;',
  SHOWN,
  "fprintf('k  largest step, and then the iterate\\n');",
  'for k = 0:most',
  indent([
    show(plan, 'step'),
    checkProgress('step', 'largest(z)', 'largest(first)'),
    '',
    step,
    takeInterval(plan, 'z(:, 1)'),
    `distances(end + 1) = step; moves(end + 1) = ${moveOf(plan)};`,
  ]),
  'end',
  sayWhy(plan),
];

export const overflowOf = (plan: SystemPlan, fixedSteps: 'blewUp' | 'linearBlewUp'): string =>
  `overflow = '${reasonsFor(plan)[isAdaptive(plan.integrator) ? 'vanishingSteps' : fixedSteps]}';`;

export const rateWithZ = [
  "% z' = F for the first column of y, and Z' = A Z for the others.",
  'rate = @(at, y) [F(at, y(:, 1)), A(at, y(:, 1)) * y(:, 2:end)];',
];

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

/** A test that also asks for an interval, where an end is unknown. */
export const onAnInterval = (plan: SystemPlan, z: string, test: string): string =>
  plan.ends ? test : `diff(ends(${z})) > 0 && ${test}`;

function dampedShot(plan: SystemPlan): Lines {
  const lines = [
    halving(
      [
        "next = s + damping * change; y = start(next); failure = '';",
        integrate(plan),
        'misses = g(flat(Y(:, 1, at_points)));',
      ],
      onAnInterval(plan, 'start(next)', 'isempty(failure) && norm(misses(missed)) < norm(E)'),
    ),
  ];
  return uses(plan.method, 'slope2') ? ['if k > 0', indent(lines), 'end'] : lines;
}

/** `correct` gives the next free values. */
export const shooting = (plan: SystemPlan, before: Lines, correct: Lines, withZ = false): Lines => [
  withZ ? rateWithZ : 'rate = F;',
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
    isDamped(plan) && dampedShot(plan),
    'moves(end + 1) = largest(next - s);',
    's = next;',
  ]),
  'end',
  sayWhy(plan),
];
