import { catalog } from '../../../methods/catalog';
import { DIVISOR_SLACK, MOST_STEPS } from '../../../numerics/dormandPrince';
import { FIRST_SIZE } from '../../../numerics/general/adaptiveSteps';
import { isAdaptive, type FixedStepName } from '../../../numerics/integrators';
import { rungeKuttaStep, stagesOf, type Places } from '../integration';
import { pairOf } from '../matlabIntegration';
import { indent, type Lines } from '../plan';
import { placeOf, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

const PLACES: Places = ['at', 'at + h / 2', 'to'];

const isLinear = ({ method }: SystemPlan): boolean => Boolean(catalog[method].superposes);

/** A stage's place, with the z at which it takes F. */
const stageAt = (plan: SystemPlan, at: string, y: string): string =>
  `[${at}; ${isLinear(plan) ? `read(z, ${at})` : `lead(${y})`}]`;

const giveUp = (plan: SystemPlan, at: string): string => `failure = sprintf(overflow, ${placeOf(plan, at)});`;

function fixedSteps(plan: SystemPlan, name: FixedStepName): Lines {
  const semi = name === 'semi-implicit-euler';
  const step = semi
    ? [
        'k1 = rate(to, y); y(chain, :) = y(chain, :) + h * k1(chain, :); moved = y',
        'k2 = rate(to, y); y(~chain, :) = y(~chain, :) + h * k2(~chain, :)',
      ]
    : rungeKuttaStep('+', name, PLACES, 'rate');
  const stages = semi ? [['to', 'moved']] : stagesOf('+', name, PLACES, 'Y(:, :, last)');
  return [
    'for i = 2:numel(stops)',
    indent([
      plan.inner.length > 0
        ? 'if on_mesh(i - 1), last = i - 1; end  % an inner point gets a shorter step of its own'
        : 'last = i - 1;',
      'at = stops(last); to = stops(i); h = to - at; y = Y(:, :, last);',
      step.map((line) => `${line};`),
      'if ~all(isfinite(y(:)))',
      indent([`places = [${stages.map(([at, y]) => stageAt(plan, at, y)).join(', ')}];`, giveUp(plan, 'to'), 'break']),
      'end',
      'Y(:, :, i) = y;',
    ]),
    'end',
  ];
}

const adaptiveSteps = (plan: SystemPlan): Lines => [
  '% The error of each entry is measured against its own largest size so far.',
  'span = stops(end) - stops(1); shortest = max(1e-14, 8 * eps * largest(stops) / span);',
  'at = stops(1); rung = 0; K = zeros(numel(y), 7); sizes = abs(y(:));',
  isLinear(plan)
    ? [
        'typical = max(abs(z), [], 2);  % and against the last iterate, so that no step chases the digits of what is all but 0',
        'per_unit = 1 ./ typical(free); per_unit(isinf(per_unit)) = 0;',
        'sizes = max(sizes, kron([1; per_unit], typical)); allowed = rtol;',
      ]
    : `allowed = rtol * [ones(n, 1); ${DIVISOR_SLACK} * ones(numel(y) - n, 1)];  % Z needs fewer digits than z`,
  `for tries = 0:${MOST_STEPS}`,
  indent([
    'share = 2^(-rung / 4) / 10;  % steps from a ladder keep the misses smooth in s',
    'if at == stops(end), break; end',
    `if share < shortest, places = tried; ${giveUp(plan, 'at')} break; end`,
    `if tries == ${MOST_STEPS}, places = []; failure = sprintf('${reasonsFor(plan).tooManySteps}', ${placeOf(plan, 'at')}); break; end`,
    'if stops(end) - at <= 1.01 * share * span, to = stops(end); else, to = at + share * span; end',
    'd = to - at; there = at + nodes * d; there(6:7) = to; tried = [];',
    'for j = 1:7',
    indent([
      "new = y + d * reshape(K(:, 1:j - 1) * stages(j, 1:j - 1)', size(y));",
      'K(:, j) = flat(rate(there(j), new));',
      `tried(:, j) = ${stageAt(plan, 'there(j)', 'new')};`,
      `unsized = sizes == 0 & isfinite(K(:, j)); sizes(unsized) = ${FIRST_SIZE} * span * abs(K(unsized, j));`,
    ]),
    'end',
    "errors = abs(d * (K * error_weights')); bounds = allowed .* max(sizes, abs(new(:)));",
    'excess = max(errors ./ (bounds + (bounds == 0)));',
    'if ~all(isfinite([errors; new(:)])), excess = Inf; end',
    'rung = max(0, rung - floor(4 * log2(max(0.2, min(4, 0.9 * excess^-0.2)))));',
    'if excess <= 1',
    indent([
      'rise = new(:) - y(:); bend = d * K(:, 1) - rise;',
      'for i = find(stops > at & stops <= to)',
      indent([
        'r = (stops(i) - at) / d;',
        "twist = rise - d * K(:, 7) - bend + (1 - r) * d * (K * dense_weights');",
        'Y(:, :, i) = y + reshape(r * (rise + (1 - r) * (bend + r * twist)), size(y));',
      ]),
      'end',
      'at = to; y = new; sizes = max(sizes, abs(new(:)));',
    ]),
    'end',
  ]),
  'end',
];

/** What an integration needs before the run. */
export const integrator = (plan: SystemPlan): Lines => [
  'stops = unique([t, points]); on_mesh = ismember(stops, t); at_points = ismember(stops, points);',
  'lead = @(y) y(:, 1);',
  'stacked = @(Y) reshape(permute(Y, [1, 3, 2]), [], size(Y, 2));  % one stop under another',
  isAdaptive(plan.integrator) && pairOf(plan),
];

/** Fills Y with y at each of the stops. If it does not get to the last, it sets `failure` and the `places` to blame. */
export const integrate = (plan: SystemPlan): Lines => [
  'Y = NaN(n, size(y, 2), numel(stops)); Y(:, :, 1) = y;',
  isAdaptive(plan.integrator) ? adaptiveSteps(plan) : fixedSteps(plan, plan.integrator),
];
