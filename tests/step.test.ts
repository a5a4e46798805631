import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { catalog, methodNames, uses } from '../src/methods/catalog';
import { evaluateAt } from '../src/numerics/problem';
import { readScene } from '../src/scene/read';
import { taskOf } from '../src/solve/instantiate';
import { runJob } from '../src/solve/running';
import { phasesOf, timelineOf } from '../src/store/timeline';
import { captionOf } from '../src/ui/figure/caption';
import { checkedLine, minus, over, plus } from '../src/ui/presenters/arithmetic';
import { stepOf, tellingOf } from '../src/ui/presenters/table';
import { termsOf } from '../src/ui/step/terms';
import { add, atMost, calculate, multiply, readNumber, readSystem, size, subtract, ZERO } from './calculator';
import { checkOneSystem } from './oneSystem';

const homework = { f: "y'' = (32 + 2x^3 - y y')/8", a: '1', b: '3', left: '17', right: '43/3' };

function resultOf(scene) {
  const reading = readScene(scene);
  if (!reading.job) throw new Error(JSON.stringify([scene, [...reading.messages.values()]]));
  return { reading, job: reading.job, ...runJob(reading.job) };
}

const linesOf = (result, k) => tellingOf(result).lines(stepOf(result, k));

/** Problems of size 1 in U and X, with u = scale · (offset + U) and x = start + X. */
function scenesFor(method) {
  const choices = {
    f: ['U^3', '4U', '2 sin(U) - 1', '-3 exp(U)', '30U', 'sqrt(U + 1)', '10 sinh(10U)', '1/U', '-8U'],
    more: method === 'derivative-free' ? [''] : ['', '', ' + X V', ' - 20V + cos(3X)'],
    scale: [1, 1, 1e-12, 3e-5, 7e5, 1e12],
    offset: [0, 0, 0, 300, 1e6, -1e9],
    start: [0, 0, -1 / 3, 1e6],
    left: ['u = @(1/3)', 'u = @(0)', "u' = S/7", "2u - u' = 2@(0.4)"],
    right: ['u = @(1)', '3u = 3@(2/7)', "u' = 0", "u + u'/3 = @(1)"],
    linearization: ['newton', 'picard', 'constant-slope'],
    integrator: ['rk4', 'euler', 'semi-implicit-euler', 'heun', 'midpoint', 'rk45'],
    direction: ['forward', 'backward'],
    difference: ['central', 'forward', 'backward'],
    ...(uses(method, 'boundary') && { boundary: ['three-point', 'ghost', 'first-order'] }),
    ...(uses(method, 'damping') && { damping: ['none', 'none', 'halving'] }),
    ...(uses(method, 'degree') && { degree: ['2', '3', '5', '12'], points: ['chebyshev', 'uniform'] }),
    ...(uses(method, 'segments') && { segments: ['1', '2', '2'] }),
    N: ['3', '4', '5', '5', '9', '31'],
    tol: [1e-8, 1e-30],
  };
  const arbitraries = Object.entries(choices).map(([key, values]) => [key, fc.constantFrom(...values)]);
  const sample = fc.sample(fc.record(Object.fromEntries(arbitraries)), {
    seed: 10,
    numRuns: uses(method, 'boundary') ? 200 : 100,
  });
  return sample.map(({ f, more, scale, offset, start, left, right, tol, ...settings }) => {
    const letters = { U: `(u/${scale} - (${offset}))`, V: `(u'/${scale})`, X: `(x - (${start}))`, S: `${scale}` };
    const written = (text) =>
      text.replace(/[UVXS]/g, (letter) => letters[letter]).replace(/@(\(.*\))/, ` (${scale} * (${offset} + $1))`);
    const level = (settings.direction === 'forward' ? left : right).includes("u'") ? offset : 0;
    return {
      ...settings,
      method,
      f: written(`${scale} * (${f}${more})`),
      a: `${start}`,
      b: `${start + 1}`,
      left: written(left),
      right: written(right),
      slope: `${scale * (level - 0.7)}`,
      slope2: `${scale * (level + 1.9)}`,
      tol: `${tol * scale}`,
      max: method === 'bisection' ? '58' : '14',
    };
  });
}

const expectRoundingOf = (printed, value) =>
  expect(Math.abs(printed.value - value)).toBeLessThanOrEqual(5.1e-6 * Math.abs(value));

/** Row i of L, from (21) and the conditions, with no help from the method's own matrix. */
function rowByFormula({ job, history: { x, iterates } }, k, i) {
  const { problem, settings } = taskOf(job);
  // The other methods' rows are held to their iterates in moreMethods.test.ts.
  if (catalog[settings.method].beyondPaper) return undefined;
  const { N, linearization, difference } = settings;
  const h = (problem.b - problem.a) / (N - 1);
  const placed = (from, entries) => Array.from(x, (_, j) => entries[j - from] ?? 0);
  const { u } = iterates[linearization === 'newton' ? k : 0];
  const termsAt = (v) =>
    linearization === 'picard' ? { q: 0, p: 0 } : evaluateAt(problem.equation.fqp, x[i], u[i], v);
  function end({ alpha, beta, gamma }, d) {
    if (beta === 0 || settings.boundary === 'three-point')
      return [alpha - (3 * beta) / (2 * d), (4 * beta) / (2 * d), -beta / (2 * d)];
    if (settings.boundary === 'first-order') return [alpha - beta / d, beta / d, 0];
    const { q, p } = termsAt((gamma - alpha * u[i]) / beta);
    return [-2 - h * h * q + ((2 * d + h * h * p) * alpha) / beta, 2, 0];
  }
  if (i === 0) return placed(0, end(problem.left, h));
  if (i === N - 1) return placed(N - 3, end(problem.right, -h).reverse());
  if (settings.method === 'derivative-free') return undefined;
  const [behind, ahead] = { central: [0.5, 0.5], forward: [0, 1], backward: [1, 0] }[difference];
  const v = (behind * (u[i] - u[i - 1]) + ahead * (u[i + 1] - u[i])) / h;
  const { q, p } = termsAt(v);
  return placed(i - 1, [1 + h * p * behind, -2 - h * h * q - h * p * (behind - ahead), 1 - h * p * ahead]);
}

function checkSystem(tex, result, k) {
  const [equations, answer] = tex.split('\\newline ');
  const { rows, rhs } = readSystem(equations);
  rows.forEach((row, i) => {
    rowByFormula(result, k, i)?.forEach((entry, j) =>
      expect(row[j].value / (entry || 1)).toBeCloseTo(entry ? 1 : 0, 4),
    );
    expectRoundingOf(rhs[i], result.history.iterates[k].system.rhs[i]);
  });
  if (answer === undefined) return 'given';
  if (answer === '\\text{(round-off decides its solution)}') return 'round-off';
  const y = /= \((.*)\)$/.exec(answer)[1].split(',\\allowbreak\\;').map(readNumber);
  rows.forEach((row, i) => {
    const left = row.reduce((sum, { exact }, j) => add(sum, multiply(exact, y[j].exact)), ZERO);
    const slack = row.reduce((sum, { exact }, j) => add(sum, multiply(size(exact), y[j].slack)), ZERO);
    expect(atMost(size(subtract(left, rhs[i].exact)), slack), `row ${i + 1} of ${tex}`).toBe(true);
  });
  return 'checked';
}

/** What the run computed for the quantity that a line names, and the value that this replaces. */
function computed(name, { history: { iterates } }, k, place) {
  const [iterate, next] = iterates.slice(k);
  if (iterate.segments) {
    const at = 2 * (/\d+/.exec(name)[0] - 1) + Number(place.includes("'"));
    const { starts, gaps } = iterate.segments;
    return name.startsWith('d') ? { value: gaps[at] } : { value: next.segments.starts[at], before: starts[at] };
  }
  if (name.includes('its first entry')) return { value: iterate.element.block[0] };
  if (name === `E_{${k}}`) return { value: iterate.miss };
  if (name === `l_{${k}}`) return { value: iterate.l };
  if (name === `c_{${k}}`) return { value: next.parts.weight };
  if (name === `s_{${k + 1}}`) return { value: next.slope, before: iterate.slope };
  const i = new RegExp(`^\\{[uy]\\}\\^\\{${k}\\}_\\{(\\d+)\\} \\+ \\S+_\\{\\1\\}$`).exec(name)[1] - 1;
  return { value: (next.atNodes ?? next).u[i], before: (iterate.atNodes ?? iterate).u[i] };
}

const exactly = (value) => readNumber(value.toExponential(40).replace(/e\+?(.*)/, '\\times10^{$1}')).exact;
const nearly = ({ exact, slack }, other) => atMost(size(subtract(exact, other)), slack);

function checkSum(tex, result, k) {
  const [, place = '', rest] = /^(\\text\{(?:at|in) \}.*\\!:\\; )?(.*)$/.exec(tex);
  const [line, remark] = rest.split(' \\quad\\allowbreak');
  const [name, ...sides] = line.split(' = ');
  const { value, before } = computed(name, result, k, place);
  if (remark === '\\text{(overflows)}' && !Number.isFinite(value)) return 'given';
  const printed = readNumber(sides.at(-1));
  const exactValue = exactly(value);
  expect(printed.value === value || nearly(printed, exactValue), `${tex} is not ${value}`).toBe(true);
  if (remark) {
    expect(remark).toBe(
      `\\text{(${value === before ? 'the change is lost in round-off' : 'round-off decides this sum'})}`,
    );
    return 'round-off';
  }
  if (sides.length === 1 && name === 's_{1}' && 'slope2' in result.job.settings) return 'given';
  expect(sides).toHaveLength(2);
  const sum = calculate(sides[0]);
  // A printed 0 has no last digit to go by, so it is held to the round-off of the value that it replaces.
  const zero = printed.value === 0 && atMost(size(sum), exactly(Math.abs(1e-15 * (before ?? 0))));
  expect(zero || nearly(printed, sum), tex).toBe(true);
  const start = /^(\S+) [+-] /.exec(sides[0])?.[1];
  if (before !== undefined && value !== before && start && !start.includes('frac'))
    expect(readNumber(start).value, tex).not.toBe(printed.value);
  return 'checked';
}

/** The printed norms must lead to the share that was taken. */
function checkTries(tex, { history: { iterates } }, k) {
  const { share, before, tries } = iterates[k].damping;
  const norms = [...tex.matchAll(/\\!: (.*?)\}(?:,\\quad|\\quad)/g)].map(([, text]) =>
    text.includes('breaks') ? NaN : readNumber(text).value,
  );
  const now = readNumber(/now .*? = (.*?)\},\\quad/.exec(tex)[1]).value;
  expect(
    norms.map((norm) => norm < now),
    tex,
  ).toEqual(tries.map(({ norm }) => norm < before));
  expect(2 ** (1 - norms.length)).toBe(share);
  return 'given';
}

function checkLine({ general, numbers }, result, k) {
  if (!numbers) return [];
  if (general.includes('the first of')) return checkTries(numbers, result, k);
  // A list of misses, and an element's block before the sum for its first entry.
  if (numbers.startsWith('E = ')) return 'given';
  if (numbers.startsWith('\\text{on }')) return checkSum(numbers.split('\\newline ')[1], result, k);
  return (numbers.includes('\\begin') ? checkSystem : checkSum)(numbers, result, k);
}

function checkCaption(caption, { history: { iterates } }, k) {
  expect(caption).not.toMatch(/NaN|undefined|—|∞/);
  for (const [, named] of caption.matchAll(/(?:curve|trajectory) (\d+)/gi)) expect(Number(named), caption).toBe(k);
  const [, from, to] = /changes from (\S+) to (\S+)\.$/.exec(caption) ?? [];
  if (from) expect(from, caption).not.toBe(to);
  if (caption.includes('stays at')) expect(iterates[k + 1].slope).toBe(iterates[k].slope);
}

describe.each(methodNames)('%s', (method) => {
  test('every line of every phase checks from its printed digits, and every caption names iterate k', () => {
    const counts = { checked: 0, 'round-off': 0, given: 0 };
    const phasesSeen = new Set();
    for (const scene of scenesFor(method)) {
      const result = resultOf(scene);
      for (const k of timelineOf(result).phases.keys()) {
        const lines = linesOf(result, k);
        const kinds = result.finding.direct
          ? [checkOneSystem(lines, result)]
          : lines.flatMap((line) => checkLine(line, result, k));
        for (const kind of kinds) counts[kind]++;
        const printed = lines.flatMap(({ general, details = [], numbers = '' }) => [general, ...details, numbers]);
        if (k === 1)
          for (const tex of [...printed, ...termsOf(result, k)]) katex.renderToString(tex, { strict: false });
        phasesOf(result, k).forEach((name, phase) => {
          phasesSeen.add(name);
          checkCaption(captionOf(result, { k, phase }), result, k);
        });
      }
    }
    const { phases } = catalog[method];
    const solvesLinearAtOnce = method === 'relaxation';
    const further = [
      ...(solvesLinearAtOnce ? ['assemble', 'solve'] : []),
      ...(uses(method, 'damping') ? ['damp'] : []),
    ];
    expect([...phasesSeen].sort()).toEqual([...phases, ...further].sort());
    // Half the runs ask for a tolerance below round-off, and even so most lines must do their sum.
    expect(counts.checked).toBeGreaterThan(Math.max(300, 3 * counts['round-off']));
  });

  test('no line of the homework problem pleads round-off while the run is still on its way', () => {
    const result = resultOf({ ...homework, method, N: '5', slope: '-20', slope2: '0', max: '3' });
    for (const k of result.history.iterates.keys())
      expect(JSON.stringify(linesOf(result, k))).not.toContain('round-off');
  });
});

test('a line takes digits only where it needs them', () => {
  expect(checkedLine('x', minus(2, over(5, 11)), 2 - 5 / 11, 2)).toBe('x = 2 - \\frac{5}{11} = 1.545455');
  expect(checkedLine('x', plus(1 / 3, 1e-10 / 7), 1 / 3 + 1e-10 / 7, 1 / 3)).toBe(
    'x = 0.3333333333333 + 1.428571\\times10^{-11} = 0.333333333348',
  );
  expect(checkedLine('x', plus(1, 1e-20), 1, 1)).toContain('lost in round-off');
  expect(checkedLine('x', plus(1, 0), 1, 1)).toBe('x = 1 + 0 = 1');
  expect(checkedLine('x', over(1, 1e-320), Infinity)).toContain('overflows');
});

test('a caption shows a change of the slope in its seventh digit', () => {
  const result = resultOf({ ...homework, slope: '1.5' });
  const [, from, to] = /from −(14\.\d{4,}|13\.\d{4,}) to −(\S+)\.$/.exec(captionOf(result, { k: 3, phase: 2 }));
  const [before, after] = result.history.iterates.slice(3);
  expect((from - to) / (after.slope - before.slope)).toBeCloseTo(1, 1);
});

test('the row of a condition on the slope is printed before any elimination', () => {
  const result = resultOf({ f: '4y', left: 'y(0) = 0.5', right: "y'(1) = 0", N: '5', method: 'projection' });
  expect(linesOf(result, 0)[1].numbers).toContain('&&2&-8&6\\end{pmatrix}');
});

test('a miss that only a huge tolerance accepts is not called a hit', () => {
  const caption = captionOf(resultOf({ f: '4000u', tol: '1e30' }), { k: 0, phase: 1 });
  expect(caption).toMatch(/^Trajectory 0 misses by \S+e26, which is within the tolerance of 1e30\.$/);
});

describe('the gap between projection and shooting', () => {
  const coarse = { ...homework, method: 'projection', N: '5' };
  const shootingFrom = (scene, slope) => resultOf({ ...scene, method: 'shooting', slope: `${slope}` }).history.iterates;

  test.each([
    [{}, 2],
    [{ linearization: 'constant-slope' }, 2],
    [{ right: "y' = 1" }, 2],
    [{ difference: 'forward' }, 1],
    [{ integrator: 'euler' }, 1],
    [{ integrator: 'semi-implicit-euler' }, 1],
    [{ f: '9y + y^2/9', difference: 'backward', slope: '-50' }, 2],
  ])('with %j is what real runs show, and of order %i', (change, order) => {
    const scene = { ...coarse, ...change };
    const result = resultOf(scene);
    const { iterates } = result.history;
    const gap = result.finding.projectionGap;
    expect(gap.order).toBe(order);
    for (const { k, shooting } of gap.steps) {
      const { l } = shootingFrom(scene, iterates[change.linearization ? 0 : k].slope)[0];
      expect(shooting).toBe(iterates[k].slope - iterates[k].miss / l);
    }
    expect(gap.steps[0]).toEqual({ k: 0, shooting: shootingFrom(scene, iterates[0].slope)[1].slope });
    const [wide, narrow] = ['1001', '2001'].map((N) => {
      const [first, second] = resultOf({ ...scene, N }).history.iterates;
      return second.slope - shootingFrom({ ...scene, N }, first.slope)[1].slope;
    });
    expect(Math.log2(wide / narrow)).toBeCloseTo(order, 1);
  });

  test('is told with both numbers', () => {
    expect(linesOf(resultOf({ ...coarse, slope: '1.5' }), 0).at(-1).note).toMatch(
      /−17\.[23]\d?, .* −15\.[23]\d?\. .* order h²\. .* exact form/,
    );
  });

  test.each([{ integrator: 'semi-implicit-euler', difference: 'backward' }, { linearization: 'picard' }, { N: '201' }])(
    'is neither there nor told with %j',
    (change) => {
      const { finding, history } = resultOf({ ...coarse, ...change });
      expect(finding.projectionGap).toBeUndefined();
      expect(history.iterates[1].slope / shootingFrom({ ...coarse, ...change }, 0)[1].slope).toBeCloseTo(1, 3);
    },
  );

  test('claims no order that a jump in q spoils', () => {
    const gap = resultOf({ f: '(x < 0.5 ? 1 : 30) u', method: 'projection', N: '5' }).finding.projectionGap;
    expect(gap).toMatchObject({ order: undefined });
  });
});
