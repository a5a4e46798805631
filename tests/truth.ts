import { uses } from '../src/methods/catalog';
import { failedSegment } from '../src/methods/general/segments';
import { changeOfScene } from '../src/solve/remedy';
import { problemFrom, randomFrom, settingsFrom } from './problems';
import { judged } from './say';
import { distance, solve } from './solve';

/** "Near" is a tenth of the range. Within this factor of that, either word is true. */
const [NEAR, LEEWAY] = [0.1, 1.02];

/** Each finding about one random run, as `[name, true | false | 'cannot tell']`. Truth is the exact solution. */
export function trial(seed) {
  const random = randomFrom(seed);
  const known = problemFrom(random);
  const scene = { ...known.scene, ...settingsFrom(random, known) };
  const found = judged(scene);
  const checks = [
    ...searchChecks(known, found),
    ...verdictChecks(known, scene, found),
    ...endingChecks(known, scene, found),
    ...columnChecks(known, scene, found),
    ...remedyChecks(known, scene, found),
  ];
  return { scene, words: found.words, wellConditioned: known.wellConditioned, checks };
}

const errorOf = ({ exact, range }, { x, iterates }, u = iterates.at(-1).u) => distance(u, x.map(exact)) / range;
const isNear = (known, history) => errorOf(known, history) <= NEAR * LEEWAY;
const isFar = (known, history) => !(errorOf(known, history) < NEAR / LEEWAY);

/** The same run with a tolerance that it cannot meet, and as many steps as the limits allow. */
const runOn = (scene, N = Number(scene.N)) =>
  solve({ ...scene, N, tol: 1e-300, max: Math.min(10_000, Math.floor(6e6 / N)) });

const byDegree = ({ method }) => method === 'collocation';

function searchChecks(known, { reference: { search, solutions } }) {
  const right = solutions.length === 1 && errorOf(known, solutions[0], solutions[0].u) < 1e-4;
  return [['search', solutions.length === 0 && search === 'cut-short' ? 'cannot tell' : right]];
}

function verdictChecks(known, scene, { verdict, history, tone }) {
  if (!verdict) return [['green', tone !== 'good']];
  const cause = {
    near: () => true,
    'stopped-early'() {
      const onward = runOn(scene);
      const [before, after] = onward.distances.slice(-2);
      return isNear(known, onward) || (onward.ending.outcome === 'iteration-limit' && after < before);
    },
    'coarse-mesh'() {
      if (byDegree(scene)) {
        const errorAt = (degree) => errorOf(known, fromTheSolution(known, { ...scene, degree }, scene.N));
        const closes = verdict.enough ? errorAt(verdict.enough) <= NEAR * LEEWAY : errorAt(128) < errorAt(64);
        return isFar(known, runOn(scene)) && closes;
      }
      const { rtol = scene.rtol, enough = verdict.rtol ? Number(scene.N) : 200_001 } = verdict;
      return isFar(known, runOn(scene)) && isNear(known, fromTheSolution(known, { ...scene, rtol }, enough));
    },
    spurious: () =>
      ['not-converging', 'no-mesh'].includes(verdict.why) &&
      [1, ...(verdict.why === 'no-mesh' ? [10, 100] : [])].every((factor) => {
        const degree = { 1: scene.degree, 10: 32, 100: 128 }[factor];
        const onward = byDegree(scene)
          ? solve({ ...scene, degree, tol: 1e-300, max: 1000 })
          : runOn(scene, factor * (scene.N - 1) + 1);
        return isFar(known, onward) || !['converged', 'stalled'].includes(onward.ending.outcome);
      }),
  }[verdict.kind];
  if (!cause) return [['verdict', 'cannot tell']];
  const told =
    verdict.distance === undefined || Math.abs(verdict.distance / known.range / errorOf(known, history) - 1) < 0.1;
  const side = verdict.kind === 'near' ? isNear(known, history) : isFar(known, history);
  return [
    ['verdict', side && told && cause()],
    ['green', (tone === 'good') === (verdict.kind === 'near')],
  ];
}

/** The mesh's own solution, by Newton's rule from the exact one. */
function fromTheSolution(known, scene, N) {
  const [a, b] = [Number(scene.a), Number(scene.b)];
  const values = Array.from({ length: 1001 }, (_, i) => known.exact(a + ((b - a) * i) / 1000));
  const method = uses(scene.method, 'guess') ? scene.method : 'shooting';
  const start = { slope: known.root, guess: `through(${values.join(';')})` };
  return solve({ ...scene, ...start, N, method, linearization: 'newton', damping: 'none', tol: 1e-300, max: 25 });
}

/** The scene in which single shooting takes the segment that failed. */
function segmentScene(scene, { x, iterates }) {
  const { from, to, start } = failedSegment(iterates.at(-1).segments, x.length);
  const f = scene.f.replace(/\b[ab]\b/g, (end) => `(${scene[end]})`);
  return { ...scene, f, a: x[from], b: x[to], left: start[0], slope: start[1], direction: 'forward' };
}

function endingChecks(known, scene, { history, finding: { trend }, job }) {
  const { ending, iterates, distances } = history;
  if (ending.outcome === 'undefined') {
    // Away from a singular end f has a value everywhere, which sinh makes huge only far from the solution.
    const farOut = Math.abs(ending.u - known.exact(ending.x)) > 100 * known.range;
    return [['failure', ending.singularEnd ? known.kind === 'singular end' : ending.huge && farOut]];
  }
  if (ending.outcome === 'iteration-limit' && trend.kind === 'shrinking') {
    return [['trend', Math.abs(Math.log(distances.at(-2) / distances.at(-3)) / Math.log(trend.factor) - 1) < 0.06]];
  }
  if (ending.outcome !== 'blew-up') return [];
  if (ending.cause.kind === 'cannot-tell') return [['failure', 'cannot tell']];
  // The same trajectory on a mesh that resolves it. Picard's rule leaves z out.
  const rule = ending.of === 'trajectory' ? 'picard' : 'newton';
  const shot = iterates.at(-1).segments
    ? segmentScene(scene, history)
    : { ...scene, slope: iterates.at(-1).slope ?? known.root };
  const fine = solve({ ...shot, method: 'shooting', linearization: rule, max: 0, integrator: 'rk4', N: 200_001 });
  const forward = shot.direction === 'forward';
  const reach = fine.x[fine.iterates[0].u[forward ? 'findLastIndex' : 'findIndex'](Number.isFinite)];
  const beyond = (forward ? 1 : -1) * (reach - ending.x);
  const length = scene.b - scene.a;
  const stopsThere = fine.ending.outcome === 'blew-up' && beyond <= 0.01 * length + (3 * length) / (scene.N - 1);
  const holds = {
    // With u'/x in f, a trajectory that is not the solution has a pole at that end.
    infinite: () =>
      (job.problem.linear ? fine.ending.singularEnd && job.problem.mentions.v : stopsThere) &&
      Math.abs(reach - ending.x) < 0.01 * length,
    steep: () => false,
    'vanishing-steps': () => scene.integrator === 'rk45' && (stopsThere || 'cannot tell'),
    overflow: () => stopsThere,
    strayed: () => beyond >= 0,
    unstable: () => ending.of === 'linear' || beyond >= 0 || ending.cause.stableH < length / 200_000,
  };
  return [['failure', holds[ending.cause.kind]()]];
}

/** The table's mesh error is that of the mesh's own solution, whatever the tolerance. */
function columnChecks(known, scene, { history, finding: { limit }, verdict }) {
  if (!limit || verdict?.kind !== 'near') return [];
  const own = fromTheSolution(known, scene, scene.N);
  const [told, real] = [errorOf(known, history, limit), errorOf(known, own)];
  return [['mesh error', Math.abs(told - real) <= 0.02 * real + 1e-5]];
}

function remedyChecks(known, scene, { verdict, remedies }) {
  if (verdict?.kind === 'near') return [];
  return remedies().map((remedy) => {
    const history = solve({ ...scene, ...changeOfScene(remedy) });
    return ['remedy', history.ending.outcome === 'converged' && isNear(known, history)];
  });
}
