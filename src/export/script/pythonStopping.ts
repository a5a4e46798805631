import { LEAVING, LONGER, MOST_HALVINGS, RUNAWAY, STALLS } from '../../methods/thresholds';
import { HALVING_COMMENT, indent, type Lines, type Plan } from './plan';
import { divisorScale, reasons, type Measure } from './reasons';

// The rules of methods/stopping.ts and methods/breakdown.ts. The script's loop ends by raising `Stop`.

export const define = (head: string, body: Lines): Lines => [`def ${head}:`, indent(body), ''];

export const stopIf = (test: string, why: string): Lines => [`if ${test}:`, indent([`raise Stop("${why}")`])];

/** Whether a trajectory that blows up comes at the end of a run that was already leaving. */
export const RAN_AWAY = 'k > 1 and distances[-1] > 10 * distances[0] and moves[-1] == max(moves)';

export const checkDivisor = (plan: Plan): Lines =>
  stopIf(`abs(l) <= 64 * eps * ${divisorScale(plan)}`, reasons.zeroDivisor);

export const blame = ({ terms, line }: Plan): Lines =>
  define('blame(x, u, v, overflow)', [
    '"""Stops where a value is not finite. A term that is huge where it was last finite has merely overflowed."""',
    `tame_u, tame_v = ${line.u} + ${line.v} * (x - a), ${line.v}`,
    `for g in [${terms.map(({ name }) => name).join(', ')}]:`,
    indent([
      'if np.isfinite(u + v) and not np.isfinite(g(x, u, v)):',
      indent([
        'sizes = (abs(g(x, tame_u + t * (u - tame_u), tame_v + t * (v - tame_v))) for t in 0.5 ** np.arange(1, 1075))',
        'if next(filter(np.isfinite, sizes), 0) > 1e100:',
        indent(['break']),
        `raise Stop("${reasons.undefinedTerm}" % (g.__name__, x, u, v))`,
      ]),
    ]),
    'raise Stop(overflow)',
  ]);

export const stoppingRules = (blaming: Lines, measure: Measure): Lines => [
  'class Stop(Exception):',
  indent(['"""Why the run ends."""']),
  '',
  blaming,
  define('growing(n)', [
    '"""Whether each of the last n moves was longer than the one before, or than the one before that."""',
    'm = np.array(moves)',
    `return any(len(m) >= n + lag and all(m[-n:] > ${LONGER} * m[-n - lag:-lag]) for lag in (1, 2))`,
  ]),
  define('stalled(n, noise)', [
    'no_closer = len(distances) >= n + 2 and min(distances[-n:]) >= min(distances[-2 * n:-n])',
    'return no_closer and not growing(n) and max(moves[-n:]) <= noise',
  ]),
  define('check_progress(k, scale, start)', [
    '"""Round-off in numbers of size `scale` limits a move. `start` is the size of iterate 0."""',
    stopIf('distances[-1] <= tol', reasons.converged(measure)),
    stopIf('k > 0 and not np.isfinite(distances[-1])', reasons.overflow),
    stopIf(STALLS.map(({ count, share }) => `stalled(${count}, ${share} * scale)`).join(' or '), reasons.stalled),
    `far = growing(${RUNAWAY.count}) and moves[-1] > ${RUNAWAY.factor.toExponential()} * max(moves[0], start)`,
    `leaving = k == most and k >= ${LEAVING.least} and growing(min(${LEAVING.count}, k - 1)) and distances[-1] > distances[1]`,
    stopIf('far or leaving', reasons.growing),
    stopIf('k == most', reasons.limit),
  ]),
];

export const termsCheck: Lines = define('check_terms(total, x, u, v)', [
  '"""Stops at the first point where the sum of the terms in use is not finite."""',
  'for i in np.flatnonzero(~np.isfinite(total)):',
  indent([
    'if not np.isfinite(u[i] + v[i]):',
    indent([`raise Stop("${reasons.undefinedGuess}" % x[i])`]),
    `blame(x[i], u[i], v[i], "${reasons.overflow}")`,
  ]),
]);

export const untilStopped = (body: Lines): Lines => [
  'try:',
  indent(['for k in range(most + 1):', indent(body)]),
  'except Stop as why:',
  indent(['print(why)']),
];

/** Runs the lines for each share `damping` of a step, until the test holds. */
export const halving = (lines: Lines, test: string): Lines => [
  `for damping in 0.5 ** np.arange(${MOST_HALVINGS + 1}):  # ${HALVING_COMMENT}`,
  indent([lines, `if ${test}:`, indent(['break'])]),
  'if damping < 1:',
  indent(['print(f"   share  {damping:.15g}")']),
];
