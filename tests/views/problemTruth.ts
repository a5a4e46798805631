import { methodNames, uses } from '../../src/methods/catalog';
import { problemFrom, settingsFrom } from '../problems';
import { distance, solve } from '../solve';
import { viewsOf } from './findings';
import { rateHolds } from './rateTruth';

/** "Near" is a tenth of the range. Within this factor of that, either word is true. */
const [NEAR, LEEWAY] = [0.1, 1.02];

const sizeOf = (u) => Math.max(...u.map(Math.abs));
const errorOf = ({ exact }, { x, iterates }) => distance(iterates.at(-1).u, x.map(exact));
const shot = (scene, slope) => solve({ ...scene, method: 'shooting', linearization: 'picard', slope, max: 0 });
const missAt = (scene, slope) => shot(scene, slope).iterates[0]?.miss ?? NaN;

/** Newton's rule on the scene's own mesh equations, from a curve and its free value. */
function polished(scene, values, slope, max = 12) {
  const method = uses(scene.method, 'guess') ? scene.method : 'shooting';
  const start = uses(method, 'guess') ? { guess: `through(${values.join(';')})` } : { slope };
  return solve({ ...scene, ...start, method, linearization: 'newton', damping: 'none', tol: 1e-300, max });
}

function fromExact({ exact, root }, scene, max) {
  const [a, b] = [Number(scene.a), Number(scene.b)];
  const count = Math.min(scene.N, 641);
  const values = Array.from({ length: count }, (_, i) => exact(a + ((b - a) * i) / (count - 1)));
  return polished(scene, values, root, max);
}

function missChecks(known, scene, views, { between }) {
  const [from, to] = [-between(0.1, 3), between(0.1, 3)].map((share) => known.root + share * known.rootUnit);
  const { finding, roots } = views.miss([from, to]);
  const crosses = ({ value, within }) => !(missAt(scene, value - within) / missAt(scene, value + within) > 0);
  const reached = fromExact(known, { ...scene, method: 'shooting' });
  const { slope, u } = reached.iterates.at(-1) ?? {};
  // Newton's rule has found a root if its trajectory is the solution's, and the miss changes sign there.
  const isRoot =
    slope > from &&
    slope < to &&
    errorOf(known, reached) < NEAR * known.range &&
    crosses({ value: slope, within: 1e-9 * (Math.abs(slope) + known.rootUnit) });
  const listed = roots.some(({ value, within }) => Math.abs(value - slope) <= within + 1e-9 * known.rootUnit);
  const holds = {
    roots: () => roots.every(crosses) && (!isRoot || listed),
    unseen: () => !isRoot,
    'none-found': () => !isRoot,
    'no-trajectory': () => !Number.isFinite(missAt(scene, known.root) + (u?.at(-1) ?? NaN)),
    'cannot-tell': () => 'cannot tell',
    resonance: () => false,
    continuum: () => false,
  };
  return [['miss', holds[finding.kind](), { finding, roots, slope }]];
}

/** The run's own limit if it comes to rest, whatever the tolerance; or else the mesh's solution. */
function limitOf(known, scene, history) {
  const end = history.iterates.at(-1);
  if (scene.method === 'linear-shooting') {
    const onward = solve({ ...scene, tol: 1e-300, max: 2000 });
    if (['converged', 'stalled'].includes(onward.ending.outcome)) return onward;
  }
  const rests = ['converged', 'stalled', 'iteration-limit'].includes(history.ending.outcome);
  const own = rests && polished(scene, Array.from(end.u), end.slope, 30);
  return own && own.distances.at(-1) < 1e-6 * own.distances[0] + 1e-9 * sizeOf(end.u)
    ? own
    : fromExact(known, scene, 60);
}

/** The factor by which a step multiplies a small error, from a run that starts beside the limit or gets there. */
function trueFactor(known, scene, limit, roundOff) {
  const { iterates } = solve({ ...scene, tol: 1e-300, max: 300 });
  const errors = iterates.map(({ u }) => distance(u, limit));
  const k = errors.findLastIndex((error) => error > 10 * roundOff);
  const factor = (j) => errors[j] / errors[j - 1];
  const settled = errors[k - 2] < 1e-4 * known.range && Math.abs(factor(k) / factor(k - 1) - 1) < 1e-3;
  return settled ? factor(k) : undefined;
}

function convergenceChecks(known, scene, views) {
  const { rate, theory, conditions, against, noise } = views.convergence();
  const history = solve(scene);
  const positiveQ = { smooth: true, 'inner layer': true, wave: false, 'narrow load': false }[known.kind];
  const sampled = ['hold', 'fail'].includes(conditions.kind) && history.ending.outcome === 'converged';
  const checks = sampled && positiveQ !== undefined ? [['conditions', positiveQ === (conditions.kind === 'hold')]] : [];
  if (rate.kind === 'halving') return [...checks, ['rate', scene.method === 'bisection']];
  const { outcome } = history.ending;
  if (against !== 'limit') return [...checks, ['rate', rateHolds(rate, { outcome }), rate]];

  const settled = limitOf(known, scene, history).iterates;
  const limit = settled.at(-1).u;
  const jitter = Math.max(...settled.slice(-3).map(({ u }) => distance(u, limit)));
  const roundOff = 1e-9 * sizeOf(limit) + 100 * jitter;
  const errors = history.iterates.map(({ u }) => distance(u, limit));
  // Where this check's own Newton's rule wanders, it has no limit to measure a step by.
  if (jitter > 1e-3 * known.range && ['none', 'unsteady'].includes(rate.kind)) return checks;
  const newtons = scene.method === 'derivative-free' || scene.linearization === 'newton';
  const order = scene.method === 'secant' ? 1.6 : newtons ? 2 : theory?.kind === 'vanishing' ? 1.6 : 1;
  checks.push(['rate', rateHolds(rate, { errors, roundOff, outcome, order }), { rate, noise, roundOff, errors }]);
  if (theory?.kind === 'multiple') checks.push(['theory', false, theory]);
  const factor = theory?.factor !== undefined && !theory.rough && trueFactor(known, scene, limit, roundOff);
  if (factor) checks.push(['theory', Math.abs(Math.abs(theory.factor) / factor - 1) < 0.02, { theory, factor }]);
  return checks;
}

function compareChecks(known, scene, views, { pick }) {
  const entrant = { method: pick(methodNames), linearization: pick(['newton', 'picard', 'constant-slope']) };
  const { standing } = views.race(entrant);
  const history = solve({ ...scene, ...entrant });
  const converged = history.ending.outcome === 'converged';
  const holds = {
    failed: () => !converged,
    near: () => converged && errorOf(known, history) <= NEAR * LEEWAY * known.range,
    far: () => converged && errorOf(known, history) >= (NEAR / LEEWAY) * known.range,
    unchecked: () => 'cannot tell',
  };
  return [['compare', holds[standing](), { standing, entrant }]];
}

const FORMS = {
  exact: { integrator: 'semi-implicit-euler', difference: 'backward' },
  'second-order': { integrator: 'rk4', difference: 'central' },
};

/** Whether each method that dropped out of a rule's comparison takes a whole step from the start that is offered. */
function getsThrough(scene, { name, dropouts, start }) {
  const from = { ...scene, slope: start.slope ?? scene.slope, linearization: name, tol: 1e-300, max: 1 };
  return dropouts.every(({ method }) => Number.isFinite(solve({ ...from, method }).iterates[1]?.miss));
}

function equivalenceChecks(known, scene, views, { pick }) {
  const form = pick(Object.keys(FORMS));
  const fixedEnds = !(scene.left + scene.right).includes("u'");
  return views.equivalence(form).map((claim) => {
    const { name, agreement, difference, finer, pairs } = claim;
    const byRule = ['newton', 'picard', 'constant-slope'].includes(name);
    // Where a theorem is exact, all of the gap is round-off.
    const exact = name === 'idempotent' || (form === 'exact' && fixedEnds && byRule);
    const size = Math.max(...pairs.flatMap(({ curves }) => curves.map(sizeOf)));
    const isMeshError = Math.abs(difference / finer - 4) < 0.02 && difference > 1e-9 * size;
    const mirrored = form === 'exact' && scene.direction === 'backward' && { difference: 'forward' };
    const formed = { ...scene, ...FORMS[form], ...mirrored, damping: 'none' };
    const holds = {
      dropout: () =>
        !byRule || (!getsThrough(formed, { ...claim, start: {} }) && (!claim.start || getsThrough(formed, claim))),
      'round-off': () => exact || !isMeshError,
      shrinks: () => !exact && finer < difference,
      stays: () => !exact && finer > difference / 2,
      apart: () => !exact && difference > 0.01 * known.range,
      'cannot-tell': () => 'cannot tell',
    };
    return ['equivalence', holds[agreement.kind](), { form, ...claim, pairs: pairs.map(({ noise }) => noise) }];
  });
}

/** The least error is that of a run at its degree, unless it is called noise. */
function degreeChecks(known, scene, views) {
  return views.degrees().flatMap(({ points, best }) => {
    // So far off, the polynomial's equations may have several solutions.
    if (!(best?.error < known.range)) return [];
    const error = errorOf(known, fromExact(known, { ...scene, points, degree: best.degree, N: 401 }));
    const roundOff =
      1e-7 * sizeOf([0, 0.5, 1].map((share) => known.exact(+scene.a + share * (scene.b - scene.a)))) +
      1e-7 * known.range;
    return [
      [
        'mesh',
        best.isNoise ? error < 10 * roundOff : Math.abs(error - best.error) < 0.01 * error + roundOff,
        { points, best, error },
      ],
    ];
  });
}

function meshChecks(known, scene, views) {
  if (views.solutions.length === 0) return [];
  if (uses(scene.method, 'degree')) return degreeChecks(known, scene, views);
  const { finding, errors } = views.mesh();
  const errorOn = (N) => errorOf(known, fromExact(known, { ...scene, N }));
  const holds = {
    order: ({ order, from, to }) => Math.abs(Math.log2(errorOn(from) / errorOn(to)) / 2 - order) < 0.1,
    unsteady: ({ ratios, from, to }) => Math.abs(errorOn(from) / errorOn(to) / (ratios[0] * ratios[1]) - 1) < 0.1,
    'no-limit'({ to }) {
      const { x, iterates } = fromExact(known, { ...scene, N: to });
      const steadilyNear = iterates.slice(-3).every(({ u }) => distance(u, x.map(known.exact)) < 1e-6 * known.range);
      return iterates.length < 2 || !steadilyNear;
    },
    adaptive: () => scene.integrator === 'rk45' && uses(scene.method, 'integrator'),
    exact: ({ within }) => errorOn(11) < 10 * within + 1e-9 * known.range && within < 1e-3 * known.range,
    'cannot-tell': () => 'cannot tell',
  };
  return [['mesh', holds[finding.kind](finding), { finding, errors }]];
}

/** The findings of five views about a problem whose one solution is known. */
export function problemTrial(random) {
  const known = problemFrom(random);
  const scene = { ...known.scene, ...settingsFrom(random, known) };
  const views = viewsOf(scene);
  const checks = [missChecks, convergenceChecks, compareChecks, equivalenceChecks, meshChecks].flatMap((checksOf) =>
    checksOf(known, scene, views, random),
  );
  return { scene, kind: known.kind, wellConditioned: known.wellConditioned, checks };
}
