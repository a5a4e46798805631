import { uniformMesh } from '../src/numerics/mesh';
import { valueAt } from '../src/numerics/piecewise';
import { last, maxDistance, rangeOf } from '../src/numerics/vectors';
import { randomFrom } from './problems';
import { judgedSystem, ranSystem } from './saySystem';
import { patchOf } from './systemTruth';

const { exp, cos } = Math;

/** Each gives w'' in t, w and v = w', and the solution with w(0) = 1 and w(∞) = 0 if there is one. */
const kinds = [
  { f: 'w', w: (t) => exp(-t) },
  { f: '2 w/(1 + t)^2', w: (t) => 1 / (1 + t) },
  { f: '-2 t v - 2 exp(-t^2) + (w - exp(-t^2))', w: (t) => exp(-t * t) },
  { f: 'w + w^3 - exp(-3 t)', w: (t) => exp(-t) },
  { f: 'w + exp(-t) (4 sin(2 t) - 4 cos(2 t))', w: (t) => exp(-t) * cos(2 * t) },
  { f: '0' },
  { f: '-v/(1 + t)' },
  { f: 'w - 0.5' },
];

function problemOf(seed) {
  const { pick } = randomFrom(seed);
  const { f, w } = kinds[seed % kinds.length];
  const [size, length, level] = [pick([1, 1e-4, 1e3]), pick([1, 1, 0.01, 50]), pick([0, 0, 3])];
  const letters = { t: `(x/${length})`, w: `(u/${size} - ${level})`, v: `(${length} u'/${size})` };
  const scene = {
    f: `u'' = (${size}/${length}^2) (${f.replace(/\b[twv]\b/g, (letter) => letters[letter])})`,
    b: 'inf',
    conditions: `u(0) = ${size} (1 + ${level}); u(inf) = ${size} * ${level}`,
    cut: length * pick([0.6, 1.5, 4, 12]),
    method: pick(['relaxation', 'linear-shooting', 'shooting', 'projection']),
    N: pick([4, 11, 41, 101]),
    tol: pick([1e300, 1e-8 * size, 1e-8 * size, 1e-8 * size]),
  };
  return { scene, size, length, exact: w && ((x) => size * (w(x / length) + level)) };
}

/** What was claimed of one random run toward an infinite end, and whether it holds. */
export function trial(seed) {
  const { scene, size, length, exact } = problemOf(seed);
  const run = judgedSystem(scene);
  const { verdict, reference } = run;
  /** As a share of the solution's range within the cut. */
  function errorWith(change) {
    const { history, job } = ranSystem({ ...scene, ...change });
    if (!exact || history.ending.outcome !== 'converged') return Infinity;
    const [mesh, fine] = [job.settings.N, 2001].map((N) => uniformMesh(0, job.system.b, N).x);
    return maxDistance(last(history.iterates).values[0], mesh.map(exact)) / rangeOf(fine.map(exact));
  }
  const isNear = (change) => errorWith(change) <= 0.101;
  const isFar = (change) => errorWith(change) >= 0.099;
  const onward = { tol: 1e-8 * size, max: 300 };
  const careful = { ...onward, method: 'relaxation', N: 2001 };

  const places = [0.1, 1, 3, 30, 1e4].map((t) => t * length);
  const isRight = ({ curves, errorEstimates }) =>
    places.every((x) => Math.abs(valueAt(curves[0], x) - exact(x)) <= errorEstimates[0] + 1e-14 * size);
  const checks: [string, boolean][] = [
    ['solutions', reference.solutions.length === (exact ? 1 : 0) && reference.solutions.every(isRight)],
  ];
  if (verdict) {
    const name = verdict.kind === 'spurious' ? verdict.why : verdict.kind;
    const holds = {
      near: () => isNear({}),
      'stopped-early': () => isFar({}) && isNear(onward),
      'coarse-mesh': () => isFar({}) && isFar(onward) && isNear(careful),
      'cut-too-near': () => isFar({}) && isFar(careful) && isNear({ ...careful, cut: 30 * length }),
      'only-by-cut': () => !exact,
      unchecked: () => true,
    }[name];
    checks.push([name, holds ? holds() : isFar({}) && isFar(onward)]);
  }
  if (verdict?.kind !== 'near' && seed % 3 === 0)
    for (const remedy of run.remedies()) checks.push(['remedy', isNear(patchOf(run, remedy))]);
  return { checks, scene, words: run.words };
}
