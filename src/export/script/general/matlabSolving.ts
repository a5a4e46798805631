import { DOUBTFUL_PIVOT, UNDETERMINED } from '../../../methods/thresholds';
import { stopIf } from '../matlabStopping';
import { indent, type Lines } from '../plan';
import { has, placeOf, type SystemPlan } from './plan';
import { reasonsFor } from './reasons';

// What the methods have in common. An iterate z has a column for each mesh point.

/** The rule: when to take what depends on A. */
export const byRule = ({ linearization }: SystemPlan, lines: Lines): Lines =>
  linearization === 'constant-slope' ? ['if k == 0', indent(lines), 'end'] : lines;

/** The loop ends with `why`, or with a `failure` for which one of the `places` may be to blame. */
export const sayWhy = (plan: SystemPlan): Lines => [
  'if isempty(why)',
  indent([
    '% A value is not finite. A term is to blame, unless it is huge where it was last finite and so merely overflowed.',
    `why = failure; terms = {${has(plan, 'A') ? 'F, A' : 'F'}}; letters = 'FA';`,
    'for place = places',
    indent([
      'at = place(1); here = place(2:end);',
      'j = find(cellfun(@(term) ~all(isfinite(flat(term(at, here)))), terms), 1);',
      'if isempty(j) || ~all(isfinite(here)), continue; end',
      `term = terms{j}; kept = (1:n)' > ${plan.size - plan.constants.length};`,
      'sizes = arrayfun(@(share) sum(abs(flat(term(at, here .* max(share, kept))))), 0.5 .^ (1:1074));',
      'if ~any(sizes(find(isfinite(sizes), 1)) > 1e100)',
      indent([`why = sprintf('${reasonsFor(plan).undefinedTerm}', letters(j), ${placeOf(plan, 'at')});`]),
      'end',
      'break',
    ]),
    'end',
  ]),
  'end',
  'disp(why);',
];

export const takeEnds = (z: string): string => `interval = ends(${z}); a = interval(1); b = interval(2);`;

export const takeInterval = (plan: SystemPlan, z: string): Lines =>
  plan.ends ? [] : [takeEnds(z), stopIf('~(a < b)', reasonsFor(plan).emptyInterval)];

export const cubic: Lines = [
  '% The mesh points around a place, and their weights in the cubic through them.',
  "powers = 0:min(3, N - 1); lagrange = inv(powers' .^ powers);",
  'before = @(at) max(0, min(N - numel(powers), floor((at - t(1)) / h) - 1));',
  'near = @(at) before(at) + 1 + powers;',
  "weights = @(at) (((at - t(1)) / h - before(at)) .^ powers * lagrange)';",
];

export const weightsOfPoints = ({ inner }: SystemPlan): Lines => [
  'W = sparse([1, N], [1, numel(points)], 1);  % z * W is z at the points',
  inner.length > 0 && 'for p = 2:numel(points) - 1, W(near(points(p)), p) = weights(points(p)); end',
];

/** Sets B to the conditions' derivatives. `values` are those of g that go with them. */
export const linearizeConditions = (plan: SystemPlan, atPoints: string, values: string): Lines => [
  `B = g_z(${atPoints});`,
  stopIf(`~all(isfinite([B(:); ${values}]))`, reasonsFor(plan).undefinedConditions),
];

/** Sets `change` from B, Z and E. */
export const aim = (plan: SystemPlan): Lines => [
  '% J = g_a + g_b Z(b). It is singular if it is 0 beside what it was summed from.',
  'J = B(missed, :) * Z; summed = abs(B(missed, :)) * abs(Z) + 1e-300;',
  'by_row = max(summed, [], 2); by_column = max(summed ./ by_row, [], 1);',
  'scaled = J ./ by_row ./ by_column;',
  stopIf('any(svd(scaled) <= 64 * eps)', reasonsFor(plan).singularJ),
  "change = -(scaled \\ (E ./ by_row)) ./ by_column';",
];

export const MIDDLES = 'places = [t(1:N - 1) + h / 2; (z(:, 1:N - 1) + z(:, 2:N)) / 2];';

/** Sets y to the box scheme's correction of z, given lines that set G and g's `misses`. */
export const boxStep = (plan: SystemPlan, G: Lines, misses: string): Lines => [
  MIDDLES,
  G,
  byRule(plan, [
    "As = arrayfun(@(i) sparse(A(places(1, i), places(2:end, i))), 1:N - 1, 'UniformOutput', false);",
    'As = blkdiag(As{:});',
  ]),
  `if ~all(isfinite([G(:); nonzeros(As)])), failure = '${reasonsFor(plan).overflow}'; break; end`,
  misses,
  linearizeConditions(plan, 'flat(z * W)', 'misses'),
  'this = speye(n * (N - 1), n * N); following = [sparse(n * (N - 1), n), speye(n * (N - 1))];',
  "L = [following - this - h / 2 * As * (this + following); sparse(B) * kron(W', speye(n))];",
  '% What is typical of each entry scales the columns, and then each row is scaled, so that no unit is favoured.',
  'sizes = max(max(abs(z), [], 2), sum(abs(G), 2));',
  'for j = fliplr(find(chain)), if sizes(j) == 0, sizes(j) = sizes(j + 1) * (b - a); end, end',
  'for j = find(chain), sizes(j + 1) = max(sizes(j + 1), (sizes(j) + (sizes(j) == 0)) / (b - a)); end',
  'sizes(sizes == 0) = 1;',
  'L = L * kron(speye(N), sparse(diag(sizes)));',
  'by_row = spdiags(1 ./ max(full(max(abs(L), [], 2)), 1e-300), 0, n * N, n * N);',
  'L = by_row * L; right = -by_row * [G(:); misses];',
  '[C, R] = qr(L, right);  % unlike row swaps, QR is stable when conditions link both ends',
  `if all(abs(diag(R)) > ${DOUBTFUL_PIVOT})`,
  indent(['y = R \\ C;']),
  'else',
  indent([
    '% This QR drops small pivots. L is singular only if a change of its entries by round-off changes y much.',
    "nudged = spfun(@(v) v .* (1 + 8 * eps * sin((1:numel(v))' .^ 2)), L);",
    '[~, U, ~, ~] = lu(L); y = L \\ right;',
    `lost = ~all(diag(U)) || ~(largest(y - nudged \\ right) <= ${UNDETERMINED} * largest(y));`,
    stopIf('lost && largest([G(:); misses; h * nonzeros(As)]) > 1e100', reasonsFor(plan).overflow),
    stopIf('lost', reasonsFor(plan).singularMatrix),
  ]),
  'end',
  'y = sizes .* reshape(y, n, N);',
];
