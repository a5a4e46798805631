import { LEAVING, LONGER, MOST_HALVINGS, RUNAWAY, STALLS } from '../../methods/thresholds';
import { HALVING_COMMENT, indent, type Lines, type Plan } from './plan';
import { divisorScale, reasons, type Measure } from './reasons';

// The rules of methods/stopping.ts and methods/breakdown.ts. The script's loop ends with `why`, or at a point `culprit`.

export const stopIf = (test: string, why: string): string => `if ${test}, why = '${why}'; break; end`;

/** Whether a trajectory that blows up comes at the end of a run that was already leaving. */
export const RAN_AWAY = 'k > 1 && distances(end) > 10 * distances(1) && moves(end) == max(moves)';

export const checkDivisor = (plan: Plan): string =>
  stopIf(`abs(l) <= 64 * eps * ${divisorScale(plan)}`, reasons.zeroDivisor);

export const stoppingRules: Lines = [
  '% When to give up. For each iterate, d holds its distance from done, and m how far it moved.',
  `longer = @(m, n, lag) numel(m) >= n + lag && all(m(end - n + 1:end) > ${LONGER} * m(end - n + 1 - lag:end - lag));`,
  'growing = @(m, n) longer(m, n, 1) || longer(m, n, 2);',
  'no_closer = @(d, n) numel(d) >= n + 2 && min(d(end - n + 1:end)) >= min(d(max(1, end - 2 * n + 1):end - n));',
  'stalled = @(d, m, n, noise) no_closer(d, n) && ~growing(m, n) && max(m(end - n + 1:end)) <= noise;',
  "why = '';",
];

/** `scale` is the size of the numbers whose round-off limits a move, and `start` the size of iterate 0. */
export const checkProgress = (measure: Measure, scale: string, start: string): Lines => [
  stopIf('distances(end) <= tol', reasons.converged(measure)),
  stopIf('k > 0 && ~isfinite(distances(end))', reasons.overflow),
  `scale = ${scale};`,
  stopIf(
    STALLS.map(({ count, share }) => `stalled(distances, moves, ${count}, ${share} * scale)`).join(' || '),
    reasons.stalled,
  ),
  `far = growing(moves, ${RUNAWAY.count}) && moves(end) > ${RUNAWAY.factor.toExponential()} * max(moves(1), ${start});`,
  `leaving = k == most && k >= ${LEAVING.least} && growing(moves, min(${LEAVING.count}, k - 1)) && distances(end) > distances(2);`,
  stopIf('far || leaving', reasons.growing),
  stopIf('k == most', reasons.limit),
];

/** Stops at the first of the points (x, u, v) where `sum`, that of the terms in use, is not finite. */
export const checkTerms = (sum: string, points: string): Lines => [
  `if ~all(isfinite(${sum}))`,
  indent([
    `points = [${points}];`,
    `culprit = points(find(~isfinite(${sum}), 1), :);`,
    `overflow = '${reasons.overflow}';`,
    `if ~all(isfinite(culprit)), why = sprintf('${reasons.undefinedGuess}', culprit(1)); end`,
    'break',
  ]),
  'end',
];

export function sayWhy({ terms, line }: Plan): Lines {
  const names = terms.map(({ name }) => name);
  return [
    'if isempty(why)',
    indent([
      '% A value is not finite. A term is to blame, unless it is huge where it was last finite and so merely overflowed.',
      'why = overflow;',
      `terms = {${names.join(', ')}}; names = '${names.join('')}';`,
      'n = find(cellfun(@(g) ~isfinite(g(culprit(1), culprit(2), culprit(3))), terms), 1);',
      'if ~isempty(n) && all(isfinite(culprit))',
      indent([
        `tame = [${line.u} + ${line.v} * (culprit(1) - a), ${line.v}]; away = culprit(2:3) - tame; g = terms{n};`,
        'sizes = arrayfun(@(t) abs(g(culprit(1), tame(1) + t * away(1), tame(2) + t * away(2))), 0.5 .^ (1:1074));',
        'if ~any(sizes(find(isfinite(sizes), 1)) > 1e100)',
        indent([`why = sprintf('${reasons.undefinedTerm}', names(n), culprit);`]),
        'end',
      ]),
      'end',
    ]),
    'end',
    'disp(why);',
  ];
}

/** Runs the lines for each share `damping` of a step, until the test holds. */
export const halving = (lines: Lines, test: string): Lines => [
  `for damping = 0.5 .^ (0:${MOST_HALVINGS})  % ${HALVING_COMMENT}`,
  indent([lines, `if ${test}, break; end`]),
  'end',
  "if damping < 1, fprintf('   share  %.15g\\n', damping); end",
];
