import { catalog } from '../../../methods/catalog';
import { DIVISOR_SLACK, MOST_STEPS } from '../../../numerics/dormandPrince';
import { FIRST_SIZE } from '../../../numerics/general/adaptiveSteps';
import { isAdaptive, type FixedStepName } from '../../../numerics/integrators';
import { rungeKuttaStep, stagesOf, type Places } from '../integration';
import { indent, type Lines } from '../plan';
import { pairOf } from '../pythonIntegration';
import { define } from '../pythonStopping';
import { placeOf, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

const PLACES: Places = ['at', 'at + h / 2', 'to'];

const isLinear = ({ method }: SystemPlan): boolean => Boolean(catalog[method].superposes);

/** The z at which a stage takes F. */
const takenAt = (plan: SystemPlan, at: string, y: string): string =>
  isLinear(plan) ? `read(z, ${at})` : `${y.includes(' ') ? `(${y})` : y}[:, 0]`;

function fixedSteps(plan: SystemPlan, name: FixedStepName): Lines {
  const semi = name === 'semi-implicit-euler';
  const step = semi
    ? ['y[chain] += h * rate(to, y)[chain]', 'moved = y.copy()', 'y[~chain] += h * rate(to, y)[~chain]']
    : rungeKuttaStep('+', name, PLACES, 'rate');
  const stages = semi ? [['to', 'moved']] : stagesOf('+', name, PLACES, 'Y[last]');
  return [
    'for i in range(1, len(stops)):',
    indent([
      plan.inner.length > 0
        ? ['if on_mesh[i - 1]:  # an inner point gets a shorter step of its own', indent(['last = i - 1'])]
        : 'last = i - 1',
      'at, to, y = stops[last], stops[i], Y[last].copy()',
      'h = to - at',
      step,
      'if not np.isfinite(y).all():',
      indent([
        `places = [${stages.map(([at, y]) => `(${at}, ${takenAt(plan, at, y)})`).join(', ')}]`,
        `return Y, blame(places, overflow % (${placeOf(plan, 'to')}))`,
      ]),
      'Y[i] = y',
    ]),
  ];
}

const adaptiveSteps = (plan: SystemPlan): Lines => [
  'at, span, rung, places = stops[0], stops[-1] - stops[0], 0, []',
  'least = max(1e-14, 8 * eps * abs(stops).max() / span)',
  '# The error of each entry is measured against its own largest size so far.',
  'sizes, K = abs(y), np.zeros((*y.shape, 7))',
  isLinear(plan)
    ? [
        'typical = abs(z).max(0)  # and against the last iterate, so that no step chases the digits of what is all but 0',
        'sizes = np.maximum(sizes, np.outer(typical, [1] + [typical[j] and 1 / typical[j] for j in free]))',
        'allowed = rtol',
      ]
    : `allowed = rtol * np.array([1] + [${DIVISOR_SLACK}] * (y.shape[1] - 1))  # Z needs fewer digits than z`,
  `for _ in range(${MOST_STEPS}):`,
  indent([
    'share = 2 ** (-rung / 4) / 10  # steps from a ladder keep the misses smooth in s',
    'if share < least:',
    indent([`return Y, blame(places, overflow % (${placeOf(plan, 'at')}))`]),
    'to = stops[-1] if stops[-1] - at <= 1.01 * share * span else at + share * span',
    'd, places = to - at, []',
    'for j in range(7):',
    indent([
      'there, new = to if nodes[j] == 1 else at + nodes[j] * d, y + d * (K[..., :j] @ stages[j, :j])',
      'K[..., j] = rate(there, new)',
      `places.append((there, ${takenAt(plan, 'there', 'new')}))`,
      `sizes = np.where((sizes == 0) & np.isfinite(K[..., j]), ${FIRST_SIZE} * span * abs(K[..., j]), sizes)`,
    ]),
    'bounds = allowed * np.maximum(sizes, abs(new))',
    'excess = (abs(d * (K @ error_weights)) / np.where(bounds == 0, 1, bounds)).max() if np.isfinite(new).all() else np.inf',
    'factor = np.clip(0.9 * np.power(excess, -0.2), 0.2, 4) if excess >= 0 else 0.2',
    'rung = max(0, rung - np.floor(4 * np.log2(factor)))',
    'if excess <= 1:',
    indent([
      'passed = (stops > at) & (stops <= to)',
      'r, rise = (stops[passed, None, None] - at) / d, new - y',
      'bend = d * K[..., 0] - rise',
      'Y[passed] = y + r * (rise + (1 - r) * (bend + r * (rise - d * K[..., 6] - bend + (1 - r) * d * (K @ dense_weights))))',
      'at, y, sizes = to, new, np.maximum(sizes, abs(new))',
    ]),
    'if at == stops[-1]:',
    indent(['break']),
  ]),
  'else:',
  indent([`return Y, "${reasonsFor(plan).tooManySteps}" % (${placeOf(plan, 'at')})`]),
];

/** Defines `integrate`, for a y whose first column is z. */
export const integrator = (plan: SystemPlan): Lines => [
  'stops = np.union1d(t, points)',
  'on_mesh, at_points = np.isin(stops, t), np.isin(stops, points)',
  '',
  isAdaptive(plan.integrator) && pairOf(plan),
  define('integrate(y, overflow)', [
    '"""Gives y at each of the stops, and the reason if it did not get to the last."""',
    'Y = np.full((len(stops), *y.shape), np.nan)',
    'Y[0] = y',
    isAdaptive(plan.integrator) ? adaptiveSteps(plan) : fixedSteps(plan, plan.integrator),
    'return Y, None',
  ]),
];
