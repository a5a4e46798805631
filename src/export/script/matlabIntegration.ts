import { uses } from '../../methods/catalog';
import { JUST_AHEAD, MOST_STEPS } from '../../numerics/dormandPrince';
import { isAdaptive, type FixedStepName } from '../../numerics/integrators';
import { rungeKuttaStep, stagesOf, tableau, tolerancesOf, type Places, type RoleOfZ } from './integration';
import { RAN_AWAY } from './matlabStopping';
import { indent, initialValues, routeOf, type Lines, type Plan } from './plan';
import { reasons } from './reasons';

/** The rows of the two ends. */
export const rowOf = { a: '1', b: 'N' };

function meshPlaces(plan: Plan): Places {
  const { plus } = routeOf(plan);
  return ['x(i)', `x(i) ${plus} h / 2`, `x(i ${plus} 1)`];
}

function fixedSteps(plan: Plan, name: FixedStepName, places: Places): Lines {
  const { near, plus } = routeOf(plan);
  const step =
    name === 'semi-implicit-euler'
      ? [
          `y(1:2:end) = y(1:2:end) ${plus} h * y(2:2:end)`,
          `d = F(${places[2]}, y)`,
          `y(2:2:end) = y(2:2:end) ${plus} h * d(2:2:end)`,
        ]
      : rungeKuttaStep(plus, name, places);
  return [
    `for i = ${near === 'a' ? '1:N - 1' : 'N:-1:2'}`,
    indent([step.map((line) => `${line};`), 'if ~all(isfinite(y)), break; end', `Y(i ${plus} 1, :) = y;`]),
    'end',
  ];
}

export const pairOf = ({ rtol }: { rtol: number }): Lines => [
  "% Dormand and Prince's pair of orders 5 and 4, and its dense output.",
  `rtol = ${rtol};`,
  `nodes = [${tableau.nodes}];`,
  'stages = [',
  indent(tableau.stages),
  '];',
  `error_weights = [${tableau.error}];`,
  `dense_weights = [${tableau.dense}];`,
];

/** What an integrator that chooses its own steps needs before the run. */
export const adaptiveIntegrator = (plan: Plan): Lines =>
  isAdaptive(plan.integrator)
    ? [pairOf(plan), 'span = b - a; least = max(1e-14, 8 * eps * max(abs(a), abs(b)) / span);', '']
    : [];

function adaptiveSteps(plan: Plan, z: RoleOfZ): Lines {
  const { near, far } = routeOf(plan);
  return [
    `at = ${near}; way = ${far} - ${near}; allowed = [${tolerancesOf(z)}]; rung = 0; K = zeros(7, numel(y));`,
    '% An error is measured against the largest slope so far, or at first against one that f could bring about.',
    uses(plan.method, 'guess') ? 'pull = max(abs(v)) + 1e-6 * max(abs(u)) / span + 1e-300;' : 'pull = 1e-300;',
    'for t = [0.1, 0.3, 0.5, 0.7, 0.9]',
    indent(['rate = F(at + t * way, y);', 'if isfinite(rate(2)), pull = max(pull, 1e-4 * abs(rate(2)) * span); end']),
    'end',
    `largest = max(abs(y(2:2:end)), [pull${z === 'none' ? '' : ', abs(y(3)) / span'}]);`,
    `for tries = 1:${MOST_STEPS}`,
    indent([
      'share = 2^(-rung / 4) / 10;  % steps from a ladder keep the miss smooth in s',
      `if at == ${far} || share < least, break; end`,
      `if (${far} - at) / way <= 1.01 * share, upto = ${far}; else, upto = at + share * way; end`,
      'd = upto - at; places = at + nodes * d; places(6:7) = upto;',
      'for n = 1:7',
      indent(['new = y + d * (stages(n, 1:n - 1) * K(1:n - 1, :));', 'K(n, :) = F(places(n), new);']),
      'end',
      'errors = abs(d * (error_weights * K)); sizes = max(largest, abs(new(2:2:end)));',
      'excess = max(max(errors(1:2:end) / span, errors(2:2:end)) ./ sizes ./ allowed);',
      'if ~all(isfinite([errors, new])), excess = Inf; end',
      'rung = max(0, rung - floor(4 * log2(max(0.2, min(4, 0.9 * excess^-0.2)))));',
      'if excess <= 1',
      indent([
        'rise = new - y; bend = d * K(1, :) - rise;',
        "for n = find((x - at) / d > 0 & (upto - x) / d >= 0)'",
        indent([
          't = (x(n) - at) / d;',
          'Y(n, :) = y + t * (rise + (1 - t) * (bend + t * (rise - d * K(7, :) - bend + (1 - t) * d * (dense_weights * K))));',
        ]),
        'end',
        'at = upto; y = new; largest = sizes;',
      ]),
      'end',
    ]),
    'end',
  ];
}

/** Fills Y, a row per mesh point, as far as it is finite, and leaves the last state in y. */
export const integrate = (plan: Plan, s: string, z: RoleOfZ, places = meshPlaces(plan)): Lines => [
  `y = [${initialValues(plan, s, z !== 'none').join(', ')}];`,
  `Y = NaN(N, numel(y)); Y(${rowOf[routeOf(plan).near]}, :) = y;`,
  isAdaptive(plan.integrator) ? adaptiveSteps(plan, z) : fixedSteps(plan, plan.integrator, places),
];

const checkStepCount = `if share >= least, why = sprintf('${reasons.tooManySteps}', at); break; end`;

/** Sets `culprit` to the point at which the integrator failed. */
function culprit(plan: Plan): Lines {
  const { integrator } = plan;
  const { plus } = routeOf(plan);
  if (integrator === 'semi-implicit-euler') return [`culprit = [x(i ${plus} 1), y(1), Y(i, 2)];`];
  if (isAdaptive(integrator)) {
    const ahead = `${plus} ${JUST_AHEAD} * span`;
    return [
      checkStepCount,
      'if all(isfinite(F(at, y)))  % then the trouble is just ahead',
      indent([`y = y ${ahead} * F(at, y); at = max(a, min(b, at ${ahead}));`]),
      'end',
      'culprit = [at, y(1:2)];',
    ];
  }
  const stages = stagesOf(plus, integrator, meshPlaces(plan), 'Y(i, :)');
  const sums = [...stages.slice(1).map((_, i) => `sum(k${i + 1})`), 'NaN'];
  return [
    `points = [${stages.map((stage) => stage.join(', ')).join('; ')}];`,
    `culprit = points(find(~isfinite([${sums.join(', ')}]), 1), 1:3);`,
  ];
}

const ifFailed = (plan: Plan, lines: Lines): Lines => [
  `if isnan(Y(${rowOf[routeOf(plan).far]}, 1))`,
  indent([lines, 'break']),
  'end',
];

/** Stops if a trajectory has not reached the far end. */
export const checkTrajectory = (plan: Plan): Lines =>
  ifFailed(plan, [
    culprit(plan),
    `overflow = sprintf('${isAdaptive(plan.integrator) ? reasons.vanishingSteps : reasons.blewUp}', culprit(1));`,
    `if ${RAN_AWAY}`,
    indent([`overflow = sprintf('${reasons.ranAway}', culprit(1));`]),
    'end',
  ]);

/** The same for the solutions of a linear problem. */
export const checkLinearSolutions = (plan: Plan): Lines =>
  ifFailed(
    plan,
    isAdaptive(plan.integrator)
      ? [checkStepCount, `why = sprintf('${reasons.vanishingSteps}', at);`]
      : [`why = sprintf('${reasons.linearBlewUp}', ${meshPlaces(plan)[2]});`],
  );

/** F for linear shooting, where the integrator may ask for it at any x. `byRule` says when q and p are taken. */
export const linearizedAnywhere = (byRule: (lines: Lines) => Lines): Lines => [
  'cubic = @(i, t, chord) [u(i) + h * t * (chord + (1 - t) * ((1 - t) * (v(i) - chord) - t * (v(i + 1) - chord))), ...',
  '    chord + (1 - t) * (1 - 3 * t) * (v(i) - chord) + t * (3 * t - 2) * (v(i + 1) - chord)];',
  'in_piece = @(i, at) cubic(i, (at - x(i)) / h, (u(i + 1) - u(i)) / h);',
  "curve = @(at) in_piece(max(1, min(N - 1, floor((at - a) / h) + 1)), at);  % the last iterate's value and slope",
  'if k == 0, q_and_p = @(at) [0, 0]; end',
  byRule(['both = @(at, c) [q(at, c(1), c(2)), p(at, c(1), c(2))];', 'q_and_p = @(at) both(at, curve(at));']),
  "linear = @(at, y, c, qp) [y(2), f(at, c(1), c(2)) + qp * (y(1:2) - c).', y(4), qp * y(3:4).'];",
  'F = @(at, y) linear(at, y, curve(at), q_and_p(at));',
];
