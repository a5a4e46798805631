import katex from 'katex';
import { expect, test } from 'vitest';
import { differenceEquations } from '../src/methods/differenceEquations';
import { setupOf } from '../src/methods/run';
import { readScene } from '../src/scene/read';
import { taskOf } from '../src/solve/instantiate';
import { reportRow } from '../src/solve/rows';
import { runJob } from '../src/solve/running';
import { stepOf, tellingOf } from '../src/ui/presenters/table';
import { nearestPoint, pointsOfRow, rowRequest } from '../src/ui/stencil/points';
import { atMost, calculate, readNumber, size, subtract } from './calculator';

function resultOf(scene) {
  const reading = readScene({ method: 'relaxation', max: '3', ...scene });
  return { reading, job: reading.job, ...runJob(reading.job) };
}

function rowOf(result, k, i) {
  const row = reportRow(rowRequest(result, k, i));
  const lines = tellingOf(result).row(stepOf(result, k), row);
  for (const tex of [lines.equation, lines.sum ?? '']) {
    katex.renderToString(tex, { strict: false });
    expect(tex).not.toMatch(/NaN|undefined|Infinity/);
  }
  return { row, ...lines };
}

const combinations = (choices) =>
  Object.entries(choices).reduce(
    (scenes, [key, values]) => scenes.flatMap((scene) => values.map((value) => ({ ...scene, [key]: value }))),
    [{}],
  );

const ends = {
  left: ['u = 1/3', "2u - u' = 0.4"],
  right: ['3u = 2', "u' = 0.3"],
  boundary: ['three-point', 'ghost', 'first-order'],
  difference: ['central', 'backward'],
  N: ['3', '4', '7'],
};

/** Whether the sum is printed. If it is, a calculator must get its result, and that must be `value`. */
function checks(tex, value) {
  if (tex.includes('round-off')) return false;
  const [sum, printed] = tex.split(' = ').slice(-2);
  const result = readNumber(printed);
  if (result.value === 0) expect(value).toBeCloseTo(0, 14);
  else {
    expect(atMost(size(subtract(calculate(sum), result.exact)), result.slack), tex).toBe(true);
    expect(nearly(result, value), tex).toBe(true);
  }
  return true;
}

const nearly = ({ value, slack }, other) =>
  Math.abs(value - other) <= (1.001 * Number(slack.top)) / Number(slack.bottom);

test('a row from three points is the row of the whole system, and its G checks from its printed digits', () => {
  const counts = [0, 0];
  const rules = ['newton', 'picard', 'constant-slope'];
  for (const scene of combinations({ ...ends, f: ["u^3 + x u u'"], guess: ['cos(2x)'], linearization: rules })) {
    const result = resultOf(scene);
    for (const [k, { system }] of result.history.iterates.slice(0, 2).entries())
      for (const [i, whole] of system.rows.entries()) {
        const { row, sum } = rowOf(result, k, i);
        expect(whole.map((_, j) => row.entries[j - row.from] ?? 0)).toEqual(whole);
        expect(row.G).toBe(-system.rhs[i]);
        expect(pointsOfRow(stepOf(result, k), i)).toEqual([...whole.keys()].filter((j) => whole[j] !== 0));
        counts[Number(checks(sum, row.G))]++;
      }
  }
  // After one step, a linear condition is met to round-off.
  expect(counts[1]).toBeGreaterThan(3 * counts[0]);
});

test('projection has the miss in the row of the far end, and 0 in the others', () => {
  for (const direction of ['forward', 'backward']) {
    const result = resultOf({ f: 'u^3', method: 'projection', N: '5', direction });
    const { system } = result.history.iterates[1];
    for (const [i, rhs] of system.rhs.entries()) {
      const { row, equation, sum } = rowOf(result, 1, i);
      expect(row.entries).toEqual(system.rows[i].slice(row.from, row.from + 3));
      expect(readNumber(equation.split(' = ')[1]).value).toBeCloseTo(rhs, 7);
      expect(sum.includes('E_{1}')).toBe(i === (direction === 'forward' ? 4 : 0));
    }
  }
});

test('a linear problem has the equations of its one system, and their right sides check', () => {
  for (const scene of combinations({ ...ends, f: ["4u - x u' + exp(x)"], N: ['3', '4', '5', '12'] })) {
    const result = resultOf(scene);
    for (const i of result.history.x.keys()) {
      const { row, equation, sum } = rowOf(result, 0, i);
      const book = result.finding.direct.equations.find((one) => one.i === i);
      expect(row.book).toEqual(book);
      expect(equation.includes('is given')).toBe(!book);
      if (i > 0 && i < scene.N - 1) expect(checks(sum, book.rhs)).toBe(true);
    }
  }
});

test('on the finest mesh a row is still the method’s, with the digits that show q', () => {
  const result = resultOf({ f: 'u^3', N: '100001' });
  const task = taskOf(result.job);
  const { G } = differenceEquations(task.problem, setupOf(task)).equationsAt(result.history.iterates[0].u, true);
  const { row, equation, sum } = rowOf(result, 0, 50000);
  expect(row.G).toBe(G[50000]);
  expect(equation).toContain('2.00000000017');
  checks(sum, row.G);
});

test('a row where f has no value says so, and its neighbours have theirs', () => {
  const result = resultOf({ f: 'u^2/(x - 0.5)', N: '5' });
  expect(rowOf(result, 0, 2).sum).toContain('no finite value');
  expect(rowOf(result, 0, 2).equation).toContain('no finite value');
  expect(rowOf(result, 0, 3).row.G).toBeCloseTo(-(0.875 ** 2) / 4, 14);
});

test('the nearest point of an x outside the interval is an end', () => {
  const x = Float64Array.of(0, 0.5, 1);
  expect([-3, 0.2, 0.3, 0.8, 7].map((at) => nearestPoint(x, at))).toEqual([0, 0, 1, 2, 2]);
});
