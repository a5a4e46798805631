import { isDamped } from '../../../methods/catalog';
import { checkProgress, halving, stopIf } from '../matlabStopping';
import { indent, type Lines } from '../plan';
import { integrate, integrator } from './matlabIntegration';
import { onAnInterval, overflowOf, rateWithZ, show, SHOWN } from './matlabLoops';
import { byRule, linearizeConditions, sayWhy, takeEnds, takeInterval } from './matlabSolving';
import { placeOf, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

/** From the starts S: z on the mesh, z and Z at each segment's end and at the points, and the gaps and misses G. */
const shoot = (plan: SystemPlan, isFirst: string): Lines => [
  `width = n${plan.linearization === 'constant-slope' ? ` * (${isFirst});  % Z is needed only once` : ';'}`,
  "z = NaN(n, N); arrived = NaN(n, 1 + width, m); reached = NaN(n, 1 + width, numel(points)); failure = '';",
  'for segment = 1:m',
  indent([
    'own = joints(segment):joints(segment + 1); inside = max(t(own(1)), points(owners == segment));',
    'stops = unique([t(own), inside]); on_mesh = ismember(stops, t(own)); [~, at_points] = ismember(inside, stops);',
    'y = [S(:, segment), identity(:, 1:width)];',
    integrate(plan),
    'z(:, own) = reshape(Y(:, 1, on_mesh), n, []);',
    'arrived(:, :, segment) = Y(:, :, end); reached(:, :, owners == segment) = Y(:, :, at_points);',
    'if ~isempty(failure), break; end',
  ]),
  'end',
  'misses = g(flat(reached(:, 1, :))); misses(~ismember(1:n, missed)) = 0;',
  'G = [flat(arrived(:, 1, 1:m - 1)) - flat(S(:, 2:m)); misses] + 0 * z(1, N);',
];

const solve = (plan: SystemPlan): Lines => [
  '% A gap has the row Z_j y_j - y_(j+1), and a condition its derivatives times the Z at its points.',
  'L = -[zeros(m * n, n), eye(m * n, (m - 1) * n)];',
  'for j = 1:m - 1, L(block(j), block(j)) = Z_ends(:, :, j); end',
  'for p = 1:numel(points)',
  indent(['L(block(m), block(owners(p))) = L(block(m), block(owners(p))) + B(:, block(p)) * Z_points(:, :, p);']),
  'end',
  'by_column = max(max(abs(L), [], 1), 1e-300); by_row = max(max(abs(L ./ by_column), [], 2), 1e-300);',
  '[Q, R] = qr(L ./ by_column ./ by_row);  % unlike row swaps, QR is stable when conditions link both ends',
  stopIf('~(min(abs(diag(R))) > 4 * eps)', reasonsFor(plan).singularMatrix),
  "change = reshape((R \\ (Q' * (-G ./ by_row))) ./ by_column', n, m);",
  'change(~ismember(1:n, free), 1) = 0;',
];

const damped = (plan: SystemPlan): Lines => [
  'norm_before = norm(G);',
  halving(
    ['S = previous + damping * change;', shoot(plan, 'false')],
    onAnInterval(plan, 'S(:, 1)', 'norm(G) < norm_before'),
  ),
];

export const multipleShooting = (plan: SystemPlan): Lines => [
  rateWithZ,
  integrator(plan),
  overflowOf(plan, 'blewUp').replace('the trajectory', 'a segment'),
  `segments = ${plan.segments};`,
  'joints = unique(floor((0:segments) * (N - 1) / segments)) + 1;  % where each starts, and the last ends',
  'm = numel(joints) - 1; block = @(j) (j - 1) * n + (1:n);',
  "owners = sum(t(joints(1:m))' <= points + 1e-9 * h, 1);  % the segment of each point",
  "S = cell2mat(arrayfun(guess, t(joints(1:m)), 'UniformOutput', false));",
  'S(:, 1) = start(S(free, 1)); first = S;',
  !plan.ends && takeEnds('S(:, 1)'),
  'at = t(joints(find(~all(isfinite(S), 1), 1)));',
  `if ~isempty(at), fprintf('${reasonsFor(plan).undefinedGuess}\\n', ${placeOf(plan, 'at')}); return; end`,
  'curves = {}; distances = []; moves = [];',
  SHOWN,
  "fprintf('k  largest gap or miss, and then the iterate\\n');",
  'for k = 0:most',
  indent([
    takeInterval(plan, 'S(:, 1)'),
    shoot(plan, 'k == 0'),
    show(plan, 'largest(G)'),
    'if ~isempty(failure), break; end',
    stopIf('~all(isfinite(G))', reasonsFor(plan).undefinedConditions),
    'distances(end + 1) = largest(G);',
    checkProgress('largest gap or miss', 'largest(S)', 'largest(first)'),
    '',
    byRule(plan, ['Z_ends = arrived(:, 2:end, :); Z_points = reached(:, 2:end, :);']),
    linearizeConditions(plan, 'flat(reached(:, 1, :))', 'G'),
    solve(plan),
    'previous = S;',
    isDamped(plan) ? damped(plan) : 'S = previous + change;',
    stopIf('~all(isfinite(S(:)))', reasonsFor(plan).overflow),
    'moves(end + 1) = largest(S - previous);',
  ]),
  'end',
  sayWhy(plan),
];
