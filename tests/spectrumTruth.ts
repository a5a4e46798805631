import { last } from '../src/numerics/vectors';
import { randomFrom } from './problems';
import { judgedSystem, ranSystem } from './saySystem';
import { patchOf } from './systemTruth';

const { PI } = Math;
const KNOWN = 400;
const levels = (formula, count = KNOWN) => Array.from({ length: count }, (_, n) => formula(n));

/** Each gives an operator on u, where it acts, its eigenvalues, and where they turn continuous if they do. */
const kinds = {
  string({ pick, between }) {
    const [length, drift] = [pick([1, 0.02, 30]), pick([0, between(-4, 4)])];
    return {
      operator: `-u'' + (${(2 * drift) / length}) u'`,
      where: { b: length, conditions: `u(0) = 0; u(${length}) = 0` },
      exact: levels((n) => (((n + 1) * PI) ** 2 + drift ** 2) / length ** 2),
    };
  },
  ring: () => ({
    operator: "-u''",
    where: { b: '2pi', conditions: 'periodic' },
    exact: levels((n) => Math.ceil(n / 2) ** 2),
  }),
  beam: () => ({
    operator: "u''''",
    where: { conditions: "u(0) = 0; u''(0) = 0; u(1) = 0; u''(1) = 0" },
    exact: levels((n) => ((n + 1) * PI) ** 4),
  }),
  ball: () => ({
    operator: "-u'' - 2u'/x",
    where: { conditions: "u'(0) = 0; u(1) = 0" },
    exact: levels((n) => ((n + 1) * PI) ** 2),
  }),
  oscillator({ pick, between }) {
    const [rate, isWhole] = [between(0.3, 2), pick([true, false])];
    return {
      operator: `-u'' + ${rate}^2 x^2 u`,
      where: { a: isWhole ? '-inf' : 0, b: 'inf', conditions: `u(${isWhole ? '-inf' : 0}) = 0; u(inf) = 0` },
      exact: levels((n) => rate * (isWhole ? 2 * n + 1 : 4 * n + 3)),
    };
  },
  /** Pöschl and Teller's, with its even modes alone. */
  well({ pick }) {
    const depth = pick([0.7, 2.5, 3, 5.2]);
    return {
      operator: `-u'' - ${depth} (${depth} + 1) sech(x)^2 u`,
      where: { b: 'inf', conditions: "u'(0) = 0; u(inf) = 0" },
      exact: levels((n) => -((depth - 2 * n) ** 2), Math.ceil(depth / 2)),
      edge: 0,
    };
  },
};

function problemOf(seed) {
  const random = randomFrom(seed);
  const { pick, between } = random;
  const made = Object.values(kinds)[seed % Object.keys(kinds).length](random);
  const [unit, offset] = [pick([1, 1, 1e-3, 1e4]), pick([0, 0, between(-20, 20)])];
  const inUnits = (value) => unit * (value + offset);
  const [lowest, highest] = [made.exact[0], made.exact[7] ?? 2];
  const scene = {
    ...made.where,
    f: `${made.operator} + (${offset}) u = k u/${unit}`,
    unknown: 'k',
    'p.k': inUnits(lowest + between(-0.1, 1) * (highest - lowest)),
    modes: pick([3, 6]),
    cut: pick([1.5, 4, 10]),
    method: pick(['relaxation', 'linear-shooting', 'shooting', 'projection']),
    N: pick([7, 21, 101, 201]),
    tol: pick([1e300, 1e-8, 1e-8, 1e-8]),
  };
  return { scene, exact: made.exact.map(inUnits), edge: made.edge === undefined ? undefined : inUnits(made.edge) };
}

/** What was claimed of one random run of an eigenproblem, and whether it holds. */
export function trial(seed) {
  const { scene, exact, edge } = problemOf(seed);
  const run = judgedSystem(scene);
  const { verdict, arrival, reference, history } = run;
  const scale = Math.max(...exact.slice(0, 8).map(Math.abs), Math.abs(edge ?? 0));
  const endOf = ({ history }) => last(history.iterates).constants[0];
  const nearest = (value) => exact.reduce((best, one) => (Math.abs(one - value) < Math.abs(best - value) ? one : best));
  const isTrue = ({ value, within }) => Math.abs(nearest(value) - value) <= within + 1e-14 * scale;
  /** Within a tenth of the way to the next eigenvalue, or of its own size if there is no other. */
  function isNear(other) {
    const target = nearest(endOf(other));
    const gap = Math.min(...exact.filter((one) => one !== target).map((one) => Math.abs(one - target)));
    const reach = 0.101 * (gap < Infinity ? gap : Math.abs(target));
    return other.history.ending.outcome === 'converged' && Math.abs(endOf(other) - target) <= reach;
  }

  const { solutions, spectrum, search } = reference;
  const end = spectrum.end;
  const checks: [string, boolean][] = [
    ['complete', search === 'finished' && solutions.length === Math.min(scene.modes, exact.length)],
    [
      'eigenvalues',
      solutions.every(
        ({ constants, errorEstimates }, n) => Math.abs(constants[0] - exact[n]) <= last(errorEstimates) + 1e-14 * scale,
      ),
    ],
    ['real', spectrum.complex.length === 0],
  ];
  if (end)
    checks.push(['edge', end.kind === 'continuous' && Math.abs(end.from - edge) <= end.errorEstimate + 1e-14 * scale]);
  if (arrival) {
    const { eigenvalue, error = 0, isDouble } = arrival;
    const target = nearest(eigenvalue.value);
    checks.push(
      [
        'arrival',
        isTrue(eigenvalue) && Math.abs(Math.abs(endOf(run) - target) - error) <= 1e-7 * Math.max(scale, target),
      ],
      ['double', isDouble === exact.filter((one) => one === target).length > 1],
    );
  }
  if (verdict?.kind === 'near') checks.push(['near', isNear(run)]);
  if (verdict?.kind === 'stopped-early') checks.push([verdict.kind, history.iterates.length <= 2 || !isNear(run)]);
  if (verdict?.kind === 'coarse-mesh' && run.eigenvalue) checks.push([verdict.kind, isTrue(run.eigenvalue)]);
  if (verdict?.why === 'cut-too-near') checks.push([verdict.why, isTrue(verdict.eigenvalue)]);
  if (verdict?.why === 'continuous') checks.push([verdict.why, endOf(run) > edge]);
  if (verdict?.why === 'only-by-cut' || verdict?.why === 'no-solution') checks.push([verdict.why, false]);
  if (verdict?.kind === 'unchecked') checks.push([verdict.kind, true]);
  if (verdict?.kind !== 'near' && seed % 5 === 0)
    for (const remedy of run.remedies())
      checks.push(['remedy', isNear(ranSystem({ ...scene, ...patchOf(run, remedy) }))]);
  return { checks, scene, words: run.words };
}
