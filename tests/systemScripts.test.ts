import { beforeAll, describe, expect, test } from 'vitest';
import { systemScriptOf } from '../src/export/script/general';
import { fittedCoefficients } from '../src/methods/general/guess';
import { runSystem } from '../src/methods/general/run';
import { offsetsOf } from '../src/numerics/general/system';
import { readScene } from '../src/scene/read';
import { systemTaskOf } from '../src/solve/general/instantiate';
import { outcomeTitles } from '../src/ui/outcome/sentences';
import { distanceOf, languages, numbersIn, outputsOf, sharesOf } from './batch';

const problems = [
  {
    f: "f''' + f f'' = T/2; T'' + c f T' = 0",
    'p.c': '0.7',
    conditions: "f(0) = 0; f'(0) = c/4; f'(1) = 1; T(0) = 1; T(1) = 0",
  },
  // An unknown end, on which the equation depends, and a nonlinear condition.
  {
    f: "y'' = -1 - y'^2/9 + sin(t)/5",
    a: '0.2',
    b: 'T',
    unknown: 'T',
    'p.T': '0.7',
    guess: 't - a - (t - a)^2/2',
    conditions: "y(a) = 0; y'(a) = 1; y(T) + y(T)^3 = 0.4",
  },
  // Inner points on and off the mesh, and a condition that links the ends.
  { f: "u''' = u^2/3 - x", conditions: "u(0.37) = 0.2; u'(0.5) = 0.1; u(0) + 2u'(1) = 1", guess: 'sin(x)/3' },
  {
    f: "θ' = λ z - θ^2/4; z' = -θ/2",
    unknown: 'λ',
    conditions: 'θ(0) = 0.1; z(0) = 1; θ(1) + λ = 2',
    guess: 'z = 1 - x/5',
  },
];

const integrators = ['rk4', 'rk45', 'semi-implicit-euler', 'heun', 'euler', 'midpoint', 'rk45'];

/** Each method under each rule on each problem. The integrators take turns. */
const everyMethod = ['shooting', 'relaxation', 'projection', 'linear-shooting', 'multiple-shooting']
  .flatMap((method) =>
    ['newton', 'picard', 'constant-slope'].flatMap((linearization) =>
      problems.map((problem) => ({ ...problem, method, linearization })),
    ),
  )
  .map((scene, i) => ({ ...scene, integrator: integrators[i % 7], rtol: '1e-5', max: '3', tol: '1e-7' }));

const layer = {
  f: "f''' + f f''/2 = 0",
  b: '4',
  conditions: "f(0) = 0; f'(0) = 0; f'(4) = 1",
  slope: '0.2',
  slope2: '0.6',
};
const nested = (name, count, inner) => `${`${name}(`.repeat(count)}${inner}${')'.repeat(count)}`;

const well = { f: "-y'' + x^2 y = E y", conditions: 'y(±∞) = 0', unknown: 'E', 'p.E': '1.2', cut: '3', tol: '1e-7' };
const tail = { f: '2u^3', b: 'inf', left: '1', right: '0', slope: '-1', cut: '2 cut', 'p.cut': '1.5', tol: '1e-7' };

/** A full step overshoots a condition that levels off. */
const damped = ['shooting', 'relaxation', 'projection', 'secant', 'multiple-shooting'].flatMap((method) =>
  [{ f: "u'' = u/9", conditions: 'u(0) = 0; atan(u(1)) = 0.1', slope: '5', slope2: '5.1', guess: '5x' }].map(
    (scene) => ({ ...scene, method, damping: 'halving', tol: '1e-5' }),
  ),
);

const awkward = [
  ...damped,
  {
    f: "u' = 1",
    b: 'T',
    unknown: 'T',
    'p.T': '4',
    conditions: 'u(0) = 0; log(u(T)) = 0',
    damping: 'halving',
    tol: '1e-5',
  },
  { ...problems[2], method: 'multiple-shooting', segments: '2', integrator: 'rk45', rtol: '1e-5', max: '2' },
  { ...layer, method: 'multiple-shooting', segments: '1', guess: 'x^2/9', max: '2' },
  well,
  { ...well, method: 'relaxation', guess: 'exp(-x^2/2) - exp(-b^2/2)' },
  tail,
  { ...tail, method: 'relaxation' },
  { ...layer, method: 'secant', tol: '1e-6' },
  { ...layer, method: 'bisection', max: '5' },
  { f: "u' = -u^2", conditions: 'u(0) = 1' },
  { f: "u' = -u^2", conditions: 'u(0) = 1', method: 'linear-shooting', N: '3', max: '2' },
  { f: "x'' + x'/5 + x + x^3/9 = cos(2 pi t)", conditions: 'periodic', method: 'relaxation', tol: '1e-6' },
  {
    f: "u'''' = 3e9/EI",
    'p.EI': '2e17',
    b: '3000',
    conditions: "u(0) = 0; u'(0) = 0; u''(b) = 0; u'''(b) = 0",
    method: 'relaxation',
    max: '1',
  },
  // A small pivot that is not round-off.
  { f: "u' = 26u", conditions: 'u(0) = 1', method: 'relaxation', N: '41', max: '1' },
  // Letters that the scripts or their languages use themselves.
  {
    f: "entries'' = np + N k - end h/9; np' = -lambda entries + dnp; dnp' = ж",
    conditions: "entries(0) = 1; entries'(1) = 0; np(1) = 2; dnp(0) = 0",
    ...{ 'p.end': '2', 'p.lambda': '0.5', 'note\nimport os': '"\n%}\nexit(1)', title: "'); exit(1) %" },
  },
  {
    f: `u''' = ${nested('sin', 30, "u + x u'")}`,
    conditions: `u(0) = 0; u'(0) = 1; ${nested('atan', 26, 'u(1)')} = 0.2`,
    N: '4',
    max: '1',
  },
];

const third = { conditions: "u(0) = 1; u'(0) = 0; u(1) = 2" };
const load = { f: "u'' = P", unknown: 'P', conditions: "u(0) = 0; u'(0) = 1; u(1) = 0" };
const level = { f: "u''' = 1", conditions: "u'(0) = 0; u''(0) = 0; u'(1) = 2" };

const failures = [
  ['undefined', { ...third, f: "u''' = sqrt(u)", slope: '-9', method: 'secant' }, 'F has'],
  [
    'undefined',
    { ...third, f: "u''' = sqrt(u)", slope: '-9', integrator: 'rk45', rtol: '1e-3', method: 'secant' },
    'F has',
  ],
  ['undefined', { ...third, f: "u''' = cbrt(u - 1)" }, 'A has'],
  ['undefined', { ...third, f: "u''' = u/x", method: 'linear-shooting' }, 'x = 0\\.'],
  ['undefined', { ...third, f: "u''' = log(u)", method: 'relaxation', guess: '-1' }, 'F has'],
  ['undefined', { ...third, f: "u''' = u", method: 'relaxation', guess: '1/(x - 0.5)' }, 'guess'],
  ['undefined', { f: "u''' = 0", conditions: "u(0) = -1; u'(0) = 0; sqrt(u(1)) = 2" }, 'condition'],
  ['blew-up', { f: "u' = u^2", conditions: 'u(0) = 99', method: 'multiple-shooting', segments: '2' }, 'segment'],
  ['singular', { ...level, method: 'multiple-shooting' }, 'L'],
  ['singular', { ...load, linearization: 'picard', method: 'multiple-shooting' }, 'constant'],
  ['not-applicable', { ...layer, method: 'galerkin' }, 'second-order'],
  ['blew-up', { f: "u' = u^2", conditions: 'u(0) = 99' }],
  ['blew-up', { ...third, f: "u''' = 99 sinh(9u)" }],
  ['blew-up', { ...third, f: "u''' = 1e60 u", method: 'linear-shooting' }, 'linear problem'],
  ['diverged', { ...third, f: "u''' = 400u", linearization: 'picard' }],
  ['stalled', { ...third, f: "u''' = 300 sin(u)/7 + x", method: 'relaxation', tol: '1e-300' }],
  ['singular', level, 'J'],
  ['singular', { ...level, method: 'relaxation' }, 'L'],
  [
    'singular',
    { f: "u''' = x", conditions: "u(0) = u(1)/3; u'(0) = u'(1); u''(0) = u''(1)", method: 'relaxation' },
    'L',
  ],
  ['singular', { ...level, method: 'secant' }, 'misses'],
  ['singular', { ...load, linearization: 'picard' }, 'constant'],
  ['singular', { ...load, linearization: 'picard', method: 'projection' }, 'constant'],
  ['diverged', { f: "u' = 1", b: 'T', unknown: 'T', conditions: 'u(0) = 0; u(T) = -1' }, 'no interval'],
  ['not-applicable', { ...layer, method: 'bisection', slope: '1', slope2: '2' }, 'one sign'],
  ['not-applicable', { ...problems[0], method: 'secant' }, 'one free value'],
  ['not-applicable', { ...layer, method: 'derivative-free' }, 'second-order'],
];

const cases = [
  ...[...everyMethod, ...awkward].map((scene) => ({ scene })),
  ...failures.map(([outcome, scene, words]) => ({ scene, outcome, words })),
].map(({ scene, ...expected }, index) => {
  const reading = readScene({ N: '11', ...scene });
  const { general, messages } = reading;
  if (!general?.job) throw new Error(`${scene.f}: ${[...messages.values()].map(({ text }) => text)}`);
  const task = systemTaskOf(general.job);
  const scriptIn = (language) =>
    systemScriptOf({ reading, general, job: general.job }, fittedCoefficients(task), language);
  return { ...task.settings, ...expected, f: scene.f, index, system: task.system, history: runSystem(task), scriptIn };
});

/** The numbers that a script prints of an iterate. */
function printed(
  { free, misses, segments, step = segments ? distanceOf(segments) : NaN, values, constants },
  k,
  system,
) {
  if (free) return [k, ...free, ...misses];
  const isShown = (_, i, { length }) => i % Math.ceil((length - 1) / 10) === 0;
  return [k, step, ...offsetsOf(system).flatMap((j) => [...values[j]].filter(isShown)), ...constants];
}

describe.each(languages)('the $language script of a general problem', (runner) => {
  const { language, command } = runner;
  let outputs;
  beforeAll(() => {
    if (command)
      outputs = outputsOf(
        runner,
        cases.map(({ scriptIn }) => scriptIn(language)),
      );
  }, 180_000);

  test.skipIf(!command).each(cases)(
    '$index $method $linearization $integrator $f $outcome',
    ({ index, system, history: { iterates, ending }, outcome, words = '' }) => {
      const lines = outputs[index];
      expect(lines.at(-1)).toMatch(new RegExp(`^${outcomeTitles[outcome ?? ending.outcome]}.*${words}`));
      if (outcome) expect(ending.outcome).toBe(outcome);
      else expect(['converged', 'iteration-limit']).toContain(ending.outcome);
      // Round-off decides at which step a run stalls.
      if (outcome === 'stalled') return;
      const near = (value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9 - Math.log10(1 + Math.abs(value))));
      expect(numbersIn(lines)).toEqual(
        iterates.flatMap((iterate, k) => [...printed(iterate, k, system), ...sharesOf(iterate)]).map(near),
      );
    },
  );
});
