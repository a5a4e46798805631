import { uses } from '../../methods/catalog';
import { JUST_AHEAD, MOST_STEPS } from '../../numerics/dormandPrince';
import { isAdaptive, type FixedStepName } from '../../numerics/integrators';
import { rungeKuttaStep, stagesOf, tableau, tolerancesOf, type Places, type RoleOfZ } from './integration';
import { indent, initialValues, routeOf, type Lines, type Plan } from './plan';
import { define, RAN_AWAY } from './pythonStopping';
import { reasons } from './reasons';

/** The rows of the two ends. */
export const rowOf = { a: '0', b: '-1' };

function meshPlaces(plan: Plan): Places {
  const { plus } = routeOf(plan);
  return ['x[i]', `x[i] ${plus} h / 2`, `x[i ${plus} 1]`];
}

function fixedSteps(plan: Plan, name: FixedStepName, places: Places): Lines {
  const { near, plus } = routeOf(plan);
  const step =
    name === 'semi-implicit-euler'
      ? [`y[0::2] ${plus}= h * y[1::2]`, `y[1::2] ${plus}= h * F(${places[2]}, y)[1::2]`]
      : rungeKuttaStep(plus, name, places);
  return [
    `for i in range(${near === 'a' ? 'N - 1' : 'N - 1, 0, -1'}):`,
    indent([step, 'if not np.isfinite(y).all():', indent(['break']), `Y[i ${plus} 1] = y`]),
  ];
}

export const pairOf = ({ rtol }: { rtol: number }): Lines => [
  "# Dormand and Prince's pair of orders 5 and 4, and its dense output.",
  `rtol = ${rtol}`,
  `nodes = [${tableau.nodes}]`,
  'stages = np.array([',
  indent(tableau.stages.map((row) => `[${row}],`)),
  '])',
  `error_weights = np.array([${tableau.error}])`,
  `dense_weights = np.array([${tableau.dense}])`,
  '',
];

/** What an integrator that chooses its own steps needs before the run. */
export const adaptiveIntegrator = (plan: Plan): Lines =>
  isAdaptive(plan.integrator)
    ? [
        pairOf(plan),
        define('dormand_prince(Y, y, at, to, allowed)', [
          '"""Fills Y from y at `at` toward `to`. Returns where it got to, y there, and whether its steps ran out."""',
          'length, span, rung = to - at, b - a, 0',
          'least = max(1e-14, 8 * eps * max(abs(a), abs(b)) / span)',
          '# An error is measured against the largest slope so far, or at first against one that f could bring about.',
          'pulls = np.array([abs(F(at + t * length, y)[1]) * span for t in (0.1, 0.3, 0.5, 0.7, 0.9)])',
          ...(uses(plan.method, 'guess')
            ? ["pulls = np.append(pulls, 1e4 * abs(v).max() + 1e-2 * abs(u).max() / span)  # and the last iterate's"]
            : []),
          'floors = [max(1e-4 * pulls[np.isfinite(pulls)].max(initial=0), 1e-300), *abs(y[2:3]) / span]',
          'largest = np.maximum(abs(y[1::2]), floors)',
          'K = np.zeros((7, len(y)))',
          `for _ in range(${MOST_STEPS}):`,
          indent([
            'share = 2 ** (-rung / 4) / 10  # steps from a ladder keep the miss smooth in s',
            'if at == to or share < least:',
            indent(['return at, y, False']),
            'end = to if (to - at) / length <= 1.01 * share else at + share * length',
            'd = end - at',
            'for j in range(7):',
            indent([
              'new = y + d * (stages[j, :j] @ K[:j])',
              'K[j] = F(end if nodes[j] == 1 else at + nodes[j] * d, new)',
            ]),
            'error, sizes = abs(d * (error_weights @ K)), np.maximum(largest, abs(new[1::2]))',
            'excess = (np.maximum(error[0::2] / span, error[1::2]) / sizes / allowed).max()',
            'factor = np.clip(0.9 * excess**-0.2, 0.2, 4) if excess >= 0 else 0.2',
            'rung = max(0, rung - np.floor(4 * np.log2(factor)))',
            'if excess <= 1:',
            indent([
              'passed = ((x - at) / d > 0) & ((end - x) / d >= 0)',
              't, rise = (x[passed, None] - at) / d, new - y',
              'bend = d * K[0] - rise',
              'Y[passed] = y + t * (rise + (1 - t) * (bend + t * (rise - d * K[6] - bend + (1 - t) * d * (dense_weights @ K))))',
              'at, y, largest = end, new, sizes',
            ]),
          ]),
          'return at, y, at != to',
        ]),
      ]
    : [];

/** Fills Y, a row per mesh point, as far as it is finite, and leaves the last state in y. */
export function integrate(plan: Plan, s: string, z: RoleOfZ, places = meshPlaces(plan)): Lines {
  const { near, far } = routeOf(plan);
  return [
    `y = np.array([${initialValues(plan, s, z !== 'none').join(', ')}], float)`,
    'Y = np.full((N, len(y)), np.nan)',
    `Y[${rowOf[near]}] = y`,
    isAdaptive(plan.integrator)
      ? `at, y, used_up = dormand_prince(Y, y, ${near}, ${far}, [${tolerancesOf(z)}])`
      : fixedSteps(plan, plan.integrator, places),
  ];
}

const checkStepCount = ['if used_up:', indent([`raise Stop("${reasons.tooManySteps}" % at)`])];

/** Sets `at` and y to the point at which the integrator failed. */
function culprit(plan: Plan): Lines {
  const { integrator } = plan;
  const { plus } = routeOf(plan);
  if (integrator === 'semi-implicit-euler') return [`at, y = x[i ${plus} 1], [y[0], Y[i, 1]]`];
  if (isAdaptive(integrator)) {
    const ahead = `${plus} ${JUST_AHEAD} * (b - a)`;
    return [
      checkStepCount,
      'if np.isfinite(F(at, y)).all():  # then the trouble is just ahead',
      indent([`at, y = np.clip(at ${ahead}, a, b), y ${ahead} * F(at, y)`]),
    ];
  }
  const stages = stagesOf(plus, integrator, meshPlaces(plan), 'Y[i]');
  const sums = [...stages.slice(1).map((_, i) => `sum(k${i + 1})`), 'np.nan'];
  return [
    `points = [${stages.map((stage) => `(${stage.join(', ')})`).join(', ')}]`,
    `at, y = points[np.argmin(np.isfinite([${sums.join(', ')}]))]`,
  ];
}

const ifFailed = (plan: Plan, lines: Lines): Lines => [
  `if np.isnan(Y[${rowOf[routeOf(plan).far]}, 0]):`,
  indent(lines),
];

/** Stops if a trajectory has not reached the far end. */
export const checkTrajectory = (plan: Plan): Lines =>
  ifFailed(plan, [
    culprit(plan),
    `ran_away = ${RAN_AWAY}`,
    `overflow = "${reasons.ranAway}" if ran_away else "${isAdaptive(plan.integrator) ? reasons.vanishingSteps : reasons.blewUp}"`,
    'blame(at, y[0], y[1], overflow % at)',
  ]);

/** The same for the solutions of a linear problem. */
export const checkLinearSolutions = (plan: Plan): Lines =>
  ifFailed(
    plan,
    isAdaptive(plan.integrator)
      ? [checkStepCount, `raise Stop("${reasons.vanishingSteps}" % at)`]
      : [`raise Stop("${reasons.linearBlewUp}" % ${meshPlaces(plan)[2]})`],
  );

/** F for linear shooting, where the integrator may ask for it at any x. `terms` is the curve that q and p are taken on. */
export const linearizedAnywhere = ({ linearization }: Plan): Lines => [
  define('hermite(u, v, at)', [
    '"""A curve\'s value and slope anywhere."""',
    'i = int(np.clip(np.floor((at - a) / h), 0, N - 2))',
    't, chord = (at - x[i]) / h, (u[i + 1] - u[i]) / h',
    'before, after = v[i] - chord, v[i + 1] - chord',
    'value = u[i] + h * t * (chord + (1 - t) * ((1 - t) * before - t * after))',
    'return value, chord + (1 - t) * (1 - 3 * t) * before + t * (3 * t - 2) * after',
  ]),
  define('F(at, y)', [
    '"""The linearized equation and its homogeneous form."""',
    'U, V = hermite(u, v, at)',
    linearization === 'picard' ? 'Q = P = 0' : 'Q, P = (g(at, *hermite(*terms, at)) for g in (q, p))',
    'return np.array([y[1], f(at, U, V) + Q * (y[0] - U) + P * (y[1] - V), y[3], Q * y[2] + P * y[3]])',
  ]),
];
