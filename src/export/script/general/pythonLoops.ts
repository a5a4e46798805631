import { isDamped, uses } from '../../../methods/catalog';
import { isAdaptive } from '../../../numerics/integrators';
import { indent, moveOf, type Lines } from '../plan';
import { define, halving, RAN_AWAY, stopIf, stoppingRules, untilStopped } from '../pythonStopping';
import { placeOf, type SystemPlan } from './plan';
import { integrator } from './pythonIntegration';
import { blame, takeInterval } from './pythonSolving';
import { reasonsFor } from './reasons';

// The loops that the methods share.

export const refusal = (why: string): Lines => [`print("${why}")`, 'raise SystemExit'];

export const show = (plan: SystemPlan): Lines =>
  define('show(k, step)', [
    '"""Prints each unknown at no more than 11 of the mesh points."""',
    'print(f"{k}  {step:.15g}")',
    'for j in unknowns:',
    indent(['print(f"   {names[j]}  {listed(z[[*range(0, N - 1, (N + 8) // 10), N - 1], j])}")']),
    plan.constants.map((j) => `print(f"   {names[${j}]}  {z[0, ${j}]:.15g}")`),
    `curves.append((${placeOf(plan, 't')}, z))`,
  ]);

/** `step` takes z to the next iterate. */
export function relaxing(plan: SystemPlan, before: Lines, step: Lines): Lines {
  const reasons = reasonsFor(plan);
  return [
    stoppingRules(blame(plan), 'step'),
    before,
    show(plan),
    'z = np.array([guess(at) for at in t])',
    !plan.ends && 'a, b = ends(z[0])',
    'for at in t[~np.isfinite(z).all(1)]:',
    indent([`print("${reasons.undefinedGuess}" % (${placeOf(plan, 'at')}))`, 'raise SystemExit']),
    'curves, distances, moves = [], [np.inf], []',
    'print("k  largest step, and then the iterate")',
    'show(0, np.nan)',
    untilStopped([
      'check_progress(k, largest(z), largest(curves[0][1]))',
      '',
      step,
      takeInterval(plan, 'z[0]'),
      'distances.append(step)',
      `moves.append(${moveOf(plan)})`,
      'show(k + 1, step)',
    ]),
  ];
}

export const overflowOf = (plan: SystemPlan, fixedSteps: 'blewUp' | 'linearBlewUp'): string =>
  reasonsFor(plan)[isAdaptive(plan.integrator) ? 'vanishingSteps' : fixedSteps];

export const rateWithZ = define('rate(at, y)', [
  `"""z' = F for the first column of y, and Z' = A Z for the others."""`,
  'return np.column_stack([F(at, y[:, 0]), A(at, y[:, 0]) @ y[:, 1:]])',
]);

const trajectory = (plan: SystemPlan, withZ: boolean): Lines => [
  `y = ${withZ ? 'np.column_stack([start(s), np.eye(n)[:, free]])' : 'start(s)[:, None]'}`,
  withZ && plan.linearization === 'constant-slope' && ['if k > 0:  # Z is no longer needed', indent(['y = y[:, :1]'])],
  takeInterval(plan, 'y[:, 0]'),
  `ran_away = ${RAN_AWAY}`,
  `overflow = "${reasonsFor(plan).ranAway}" if ran_away else "${overflowOf(plan, 'blewUp')}"`,
  'Y, why = integrate(y, overflow)',
  withZ && [
    'if why:  # where only Z failed, the trajectory is whole without it',
    indent(['Y, why_alone = integrate(y[:, :1], overflow)', 'why = why_alone or why']),
  ],
  'z, reached = Y[on_mesh, :, 0], np.vstack(Y[at_points])',
  'E = g(reached[:, 0])[missed] + 0 * z[-1, 0]',
];

/** A test that also asks for an interval, where an end is unknown. */
export const onAnInterval = (plan: SystemPlan, z: string, test: string): string =>
  plan.ends ? test : `np.diff(ends(${z}))[0] > 0 and ${test}`;

function dampedShot(plan: SystemPlan): Lines {
  const lines = halving(
    ['s_next = s + damping * change', 'Y, why = integrate(start(s_next)[:, None], overflow)'],
    onAnInterval(
      plan,
      'start(s_next)',
      'not why and np.linalg.norm(g(Y[at_points].ravel())[missed]) < np.linalg.norm(E)',
    ),
  );
  return uses(plan.method, 'slope2') ? ['if k > 0:', indent(lines)] : lines;
}

/** `correct` gives the next free values. */
export function shooting(plan: SystemPlan, before: Lines, correct: Lines, withZ = false): Lines {
  const reasons = reasonsFor(plan);
  return [
    stoppingRules(blame(plan), 'miss'),
    withZ ? rateWithZ : define('rate(at, y)', ['return F(at, y[:, 0])[:, None]']),
    integrator(plan),
    before,
    `s = first = np.array([${plan.start.join(', ')}])`,
    'reach = 0  # how far s moves for each unit of miss',
    'curves, distances, moves = [], [], []',
    `print("${['k', ...plan.free.map((j) => plan.names.entries[j]), 'misses'].join('  ')}")`,
    untilStopped([
      trajectory(plan, withZ),
      `curves.append((${placeOf(plan, 't')}, z))`,
      'print(f"{k}  {listed(s)}  {listed(E)}")',
      '',
      'distances.append(largest(E))',
      'if np.isfinite([*E, z[-1, 0]]).all():',
      indent(['check_progress(k, max(largest(s), largest(z) * reach), largest(first))']),
      'if why or not np.isfinite(E).all():',
      indent([`raise Stop(why or "${reasons.undefinedConditions}")`]),
      '',
      correct,
      stopIf('not np.isfinite(s_next).all()', reasons.overflow),
      isDamped(plan) && dampedShot(plan),
      'moves.append(largest(s_next - s))',
      's = s_next',
    ]),
  ];
}
