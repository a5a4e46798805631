import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { tools } from '../scripts/tools.js';
import { functions, twoArgumentFunctions } from '../src/expression/functions';
import { scriptOf } from '../src/export/script';
import { iterationTable, tableLatex } from '../src/export/table';
import { ruleNames } from '../src/scene/methods';
import { methodNames, uses } from '../src/methods/catalog';
import { readScene } from '../src/scene/read';
import { outcomeTitles } from '../src/ui/outcome/sentences';
import { columnsOf } from '../src/ui/views/table/columns';
import { meshValuesOf } from '../src/ui/views/table/meshValues';
import { stepOf } from '../src/ui/presenters/table';
import { distanceOf, languages, numbersIn, outputsOf, sharesOf } from './batch';
import { solve } from './solve';

const folder = mkdtempSync(join(tmpdir(), 'scripts-'));
afterAll(() => rmSync(folder, { recursive: true }));

function execute(command, args, name, text) {
  writeFileSync(join(folder, name), text);
  return execFileSync(command, [...args, name], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, DISPLAY: '', MPLBACKEND: 'Agg' },
  });
}

const integrators = ['rk4', 'euler', 'semi-implicit-euler'];
const differences = ['central', 'forward', 'backward'];
const conditions = [
  { left: '0.4', right: '-0.3' },
  { left: "u' - 2u = -1", right: "3u + u' = x/2" },
];

/** Every method with every rule and both kinds of condition; the schemes and guesses take turns. */
const everyMethod = methodNames
  .flatMap((method) =>
    (uses(method, 'linearization') ? ruleNames : ['newton', 'newton']).flatMap((linearization) =>
      conditions.map((ends) => ({ method, linearization, ...ends })),
    ),
  )
  .map((scene, i) => ({
    ...scene,
    f: scene.method === 'derivative-free' ? 'sinh(u)' : "u^3/2 + x u'/4 - cos x",
    ...{
      a: '0.5',
      b: 'a + 0.6',
      N: '21',
      slope: scene.left === '0.4' ? '-2' : '0.1',
      slope2: '0.6',
      max: '6',
      tol: '1e-7',
    },
    integrator: integrators[i % 3],
    difference: differences[(i + (i >> 1)) % 3],
    guess: ['', '0.1 + sin(2x)/3', 'through(0; 0.5; 0.2; -0.1)'][(i >> 1) % 3],
  }));

/** Each boundary rule under each linearization, and with a fixed value at either end. */
const everyBoundary = ['ghost', 'first-order'].flatMap((boundary) =>
  [
    ...ruleNames.map((linearization) => ({ linearization })),
    { left: '0.4' },
    { right: '-0.3' },
    { method: 'projection' },
  ].map((change) => ({ ...everyMethod[1], boundary, ...change })),
);

/** The same for the methods that integrate, with the textbooks' integrators and from either end. */
const textbook = everyMethod
  .filter(({ method }) => uses(method, 'integrator'))
  .flatMap((scene, i) => [
    { ...scene, direction: 'backward', integrator: [...integrators, 'heun', 'midpoint'][i % 5] },
    { ...scene, direction: i % 4 < 2 ? 'forward' : 'backward', integrator: i % 3 === 2 ? 'heun' : 'rk45' },
  ]);

/** Every damped method rejects a step here. */
const damped = methodNames
  .filter((method) => uses(method, 'damping'))
  .flatMap((method) =>
    [
      { f: '-9 sin(u)', left: '0', right: '1', slope: '1', slope2: '0.9', guess: 'x/2', tol: '1e-4' },
      { f: '9u', linearization: 'picard', right: "u + u'/9 = 1", boundary: 'ghost', integrator: 'heun', max: '4' },
    ].map((scene) => ({
      ...scene,
      method,
      damping: 'halving',
      N: '21',
      degree: '6',
      points: scene.guess ? 'chebyshev' : 'uniform',
    })),
  );

const everyFunction = Object.keys(functions).map((name) => {
  const argument = Number.isFinite(functions[name](0.3, 1)) ? '0.3 + u/9' : '1.7 + u/9';
  return `${name}(${argument}${twoArgumentFunctions.includes(name) ? ', x + 0.21' : ''})`;
});

const nested = (name, count, inner) => `${`${name}(`.repeat(count)}${inner}${')'.repeat(count)}`;

const deep = {
  f: `${nested('sin', 36, 'part_1 u')} + ${nested('sqrt', 20, '2 + x')}`,
  a: nested('sin', 34, '0.1'),
  b: nested('cos', 34, 'a'),
  left: `u = ${nested('atan', 34, 'x')}`,
  guess: nested('tanh', 34, 'x'),
  'p.part_1': '2',
  N: '5',
};

const awkward = [
  { ...deep, method: 'relaxation' },
  { ...deep, method: 'multiple-shooting', max: '2' },
  { f: 'S u + m', 'p.S': '2', 'p.m': '1', left: "2u' = 1", method: 'multiple-shooting', segments: '3', N: '11' },
  { ...deep, method: 'linear-shooting', max: '2' },
  { f: 'u/sqrt(10^20) + log(100000000000000000000)/50 + abs(3)^-1 + 1/10^400 + exp(-1/(x > 0.55))', N: '11' },
  { f: 'u + exp(-1/erf(x)) + exp(-1/(x < 0.33 ? 0 : 1))', N: '11' },
  {
    f: 'λ u + lambda x + end - h/9 + np N/7 + ж',
    b: 'L/2',
    guess: 'pass x',
    'p.λ': '2',
    'p.lambda': '3',
    'p.end': '-1',
    'p.L': '3',
    N: '11',
    method: 'relaxation',
  },
  { f: `(${everyFunction.slice(0, 22).join(' + ')})/20`, N: '11' },
  { f: `(${everyFunction.slice(22).join(' + ')})/20`, N: '11' },
  { f: '(x < 0.33 or x > 0.71 and u > 0 ? -u^2 : 2^-u) - (x > 0.52) u - -(-1)^2 - e^-u/(2/3)', N: '11' },
  { f: 'u^3\n', left: '1', slope: '-1', method: 'derivative-free', 'note\nimport os': '"\n%}\nexit(1)' },
  { f: '-128u + 1', method: 'relaxation', N: '10', b: '1.125' },
  { method: 'relaxation', N: '3', left: "u' = 0", right: "u' = 1", guess: '1' },
];

const failures = [
  ['undefined', { f: 'sqrt(u)', left: '1', right: '0.2', slope: '-3' }, 'f has no finite real value'],
  ['undefined', { f: 'abs(log(u))', slope: '-3', method: 'secant', integrator: 'euler' }],
  ['undefined', { f: 'max(u^1.5, 0)', slope: '-3', method: 'projection', integrator: 'semi-implicit-euler' }],
  ['undefined', { f: 'asin(u)^2', method: 'relaxation', guess: '2' }],
  ['undefined', { f: 'cbrt(u)', method: 'linear-shooting', guess: '0' }, 'q has'],
  ['undefined', { f: "u'/x", method: 'linear-shooting' }, 'x = 0,'],
  ['undefined', { f: 'u^3', method: 'relaxation', guess: '1/(x - 0.5)' }, 'guess'],
  ['undefined', { f: "-2u'/x - u^5", left: "u' = 0", method: 'relaxation', boundary: 'ghost' }, 'x = 0,'],
  ['singular', { f: 'x', left: "u' = 0", right: "u' = 1", method: 'relaxation', boundary: 'ghost' }, 'matrix'],
  ['converged', { f: 'u/x', method: 'linear-shooting', integrator: 'semi-implicit-euler' }],
  ['converged', { f: "3u - 2u'", left: '0', method: 'linear-shooting', integrator: 'rk45' }],
  ['converged', { f: 'u/x', method: 'linear-shooting', integrator: 'midpoint', direction: 'backward' }],
  ['undefined', { f: 'u/x', integrator: 'heun', direction: 'backward' }, 'x = 0,'],
  ['undefined', { f: 'u/x', integrator: 'rk45', direction: 'backward' }, 'x = 0,'],
  ['undefined', { f: 'sqrt(u)', left: '1', right: '0.2', slope: '-3', integrator: 'rk45', method: 'secant' }],
  ['blew-up', { f: '6u^2', left: '1', b: '2', slope: '-2', integrator: 'rk45', direction: 'backward', rtol: '1e-4' }],
  ['not-applicable', { f: "-1e6 u'", slope: '1', integrator: 'rk45', linearization: 'picard' }, 'used up'],
  ['blew-up', { f: '10 sinh(10u)', left: '0', slope: '1' }],
  ['blew-up', { f: '6u^2', left: '1', b: '2', slope: '2', method: 'bisection', N: '41' }],
  ['blew-up', { f: '1e40 u', method: 'linear-shooting' }, 'linear problem'],
  ['diverged', { f: '-4e^u', left: '0', right: '0', linearization: 'picard', slope: '30' }],
  ['diverged', { f: '25u', linearization: 'picard' }],
  ['diverged', { f: '6u', linearization: 'picard', max: '12', method: 'projection' }],
  ['diverged', { f: '20u', linearization: 'picard', method: 'relaxation' }],
  ['diverged', { f: '50 sinh(u)', linearization: 'picard', method: 'relaxation', guess: '3' }],
  ['stalled', { f: '300 sin(u) + x', method: 'relaxation', tol: '1e-300' }],
  ['stalled', { f: '900u + 1', tol: '1e-300' }],
  ['stalled', { f: '900u + 1', tol: '1e-300', method: 'secant' }],
  ['singular', { f: '-8u', method: 'relaxation', N: '3' }, 'matrix'],
  ['singular', { left: "u' = 0", right: "u' = 1", method: 'projection', linearization: 'picard' }, 'matrix'],
  ['singular', { left: "u' = 0", right: "u' = 1", linearization: 'picard' }, 'divisor'],
  ['singular', { f: '1', left: "u' = 0", right: "u' = 2", method: 'linear-shooting' }, 'divisor'],
  ['singular', { f: '1', left: "u' = 0", right: "u' = 2", method: 'secant' }, 'misses'],
  ['not-applicable', { method: 'bisection', slope: '1', slope2: '2' }, 'one sign'],
  ['not-applicable', { method: 'derivative-free', left: '0' }, 'no information'],
  ['not-applicable', { method: 'derivative-free', f: 'u + x' }, 'u alone'],
  ['undefined', { f: 'sqrt(u)', guess: '-1', method: 'collocation' }],
  ['undefined', { f: 'sqrt(u)', guess: '-1', method: 'galerkin' }],
  ['undefined', { f: 'u^3', guess: '1/x', method: 'collocation' }, 'guess'],
  ['undefined', { f: 'u/x', method: 'multiple-shooting' }],
  ['blew-up', { f: '10 sinh(10u)', method: 'multiple-shooting', segments: '2' }, 'segment'],
  ...['multiple-shooting', 'collocation', 'galerkin'].map((method) => [
    'singular',
    { left: "u' = 0", right: "u' = 1", linearization: 'picard', method },
    'matrix',
  ]),
  ['iteration-limit', { method: 'relaxation', max: '0' }],
  ['iteration-limit', { method: 'bisection', max: '5' }],
];

const runs = [...everyMethod, ...everyBoundary, ...textbook, ...damped, ...awkward];
const failing = failures.map(([outcome, change, words = '']) => [outcome, { N: '11', ...change }, words]);
const scenes = [...runs, ...failing.map(([, scene]) => scene)];

describe.each(languages)('the $language script', (runner) => {
  const { language, command } = runner;
  let outputs;
  beforeAll(() => {
    const readings = scenes.map((scene) => readScene(scene));
    if (command)
      outputs = outputsOf(
        runner,
        readings.map((reading) => scriptOf(reading, reading.job, language)),
      );
  }, 180_000);

  function output(scene) {
    const lines = outputs[scenes.indexOf(scene)];
    const rows = lines.filter((line) => /^\d/.test(line)).map((line) => line.split(/\s+/).map(Number));
    return { lines, rows, why: lines.at(-1) };
  }

  test.skipIf(!command).each(runs)(
    '$method $linearization $damping $integrator $direction $difference $boundary $left $f',
    (scene) => {
      const { lines, why } = output(scene);
      const { iterates, ending, x } = solve(scene);
      const shown = (u) => u.filter((_, i) => x.length <= 11 || i % 2 === 0);
      const expected = iterates.flatMap((iterate, k) => {
        const { slope, miss, segments, step = segments && distanceOf(segments), u } = iterate;
        return [...(miss === undefined ? [k, step, ...shown(u)] : [k, slope, miss]), ...sharesOf(iterate)];
      });
      expect(iterates.length).toBeGreaterThan(1);
      expect(numbersIn(lines)).toEqual(
        expected.map((value) => (value === undefined ? NaN : expect.closeTo(value, 11))),
      );
      expect(why).toMatch(new RegExp(`^${outcomeTitles[ending.outcome]}`));
    },
  );

  test.skipIf(!command).each(failing)('ends %s where the page does, for %j', (outcome, scene, words) => {
    const { rows, why } = output(scene);
    const { iterates, ending } = solve(scene);
    expect(ending.outcome).toBe(outcome);
    expect(why).toMatch(new RegExp(`^${outcomeTitles[outcome]}.*${words}`));
    if ('term' in ending) expect(Number(/x = ([\d.]*\d)/.exec(why)[1])).toBeCloseTo(ending.x, 5);
    // Round-off decides at which step a run stalls.
    if (outcome !== 'stalled') expect(rows).toHaveLength(iterates.length);
    iterates.slice(0, rows.length).forEach(({ miss }, k) => {
      if (miss !== undefined) expect(Number.isNaN(rows[k][2])).toBe(Number.isNaN(miss));
    });
  });
});

test.each(['relaxation', 'linear-shooting', 'shooting'])(
  'a MATLAB script of %s nests at most 32 brackets',
  (method) => {
    const reading = readScene({ ...deep, method });
    let depth = 0;
    for (const mark of scriptOf(reading, reading.job, 'matlab').replace(/^%.*$/gm, '')) {
      depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark));
      if (depth > 32) expect.fail(`${depth} brackets are open.`);
    }
  },
);

describe.skipIf(!tools.latex.find())('the LaTeX table', () => {
  const compile = (name, text) => {
    execute('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'], `${name}.tex`, text);
    return existsSync(join(folder, `${name}.pdf`));
  };

  test.each([
    { f: "θ'' = λ θ^3", 'p.λ': '1', 'x\n\\undefined': '%_#}' },
    { f: '25u', linearization: 'picard', method: 'relaxation' },
    { f: '4.6u', linearization: 'picard', max: '300' },
    { f: '10 sinh(10u)', slope: '1' },
  ])('compiles for $f, alone and through \\input', (scene) => {
    const reading = readScene(scene);
    const result = { reading, job: reading.job, history: solve(scene) };
    expect(compile('alone', tableLatex(iterationTable(result, columnsOf(result)), result))).toBe(true);
    expect(compile('host', '\\documentclass{article}\\begin{document}\\input{alone}After.\\end{document}')).toBe(true);
  });

  test.each(["θ'' = θ^3 + t", "C_B'' = C_B^2", "ж'' = ж^3", "w'' = w^3 + z"])('holds the mesh values of %s', (f) => {
    const scene = { f, method: 'linear-shooting', N: '51' };
    const reading = readScene(scene);
    const result = { reading, job: reading.job, history: solve(scene) };
    expect(compile('values', tableLatex(meshValuesOf(stepOf(result, 1)), result))).toBe(true);
  });
});
