import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { boxAt } from '../src/methods/general/box';
import { variants } from '../src/scene/methods';
import { systemOf } from '../src/solve/general/instantiate';
import { patternOf } from '../src/ui/general/step/blocks';
import { newtonStepTex } from '../src/ui/general/step/newtonStep';
import { linesOf } from '../src/ui/general/step/presenters';
import { termsOf } from '../src/ui/general/step/terms';
import { atMost, calculate, divide, multiply, readNumber, size, subtract, ZERO } from './calculator';
import { randomFrom } from './problems';
import { systemResultOf, systems } from './systemScenes';

const NEARLY_0 = '{\\approx}\\,0';

/** Gauss and Jordan's elimination, in exact fractions. */
function solved(matrix, rhs) {
  const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
  function lowest({ top, bottom }) {
    const factor = gcd(top < 0n ? -top : top, bottom);
    return { top: top / factor, bottom: bottom / factor };
  }
  let rows = matrix.map((row, i) => [...row, rhs[i]]);
  for (const j of rhs.keys()) {
    const at = rows.findIndex((row, i) => i >= j && row[j].top !== 0n);
    const pivot = rows[at].map((entry) => lowest(divide(entry, rows[at][j])));
    rows = rows
      .with(at, rows[j])
      .map((row, i) => (i === j ? pivot : row.map((entry, c) => lowest(subtract(entry, multiply(row[j], pivot[c]))))));
  }
  return rows.map((row) => row.at(-1));
}

/** Works a printed s − J⁻¹E out as a student would, and holds its result to that and to the method's own. */
function checkMatrixLine(tex, next) {
  const matrices = [...tex.matchAll(/\\begin\{pmatrix\}(.*?)\\end\{pmatrix\}/g)].map(([, body]) =>
    body.split('\\\\').map((row) => row.split('&')),
  );
  const exact = (text) => readNumber(text).exact;
  const [J, E] = matrices;
  const rows = [...tex.matchAll(/\(\{(.*?)\}\)\^\{\\mathsf T\}/g)].map(([, body]) => body.split('},\\allowbreak\\;{'));
  const results = rows.at(-1);
  expect(results.length).toBe(next.length);
  const s = rows.length === 2 ? rows[0].map(exact) : next.map(() => ZERO);
  const change = solved(
    J.map((row) => row.map(exact)),
    E.flat().map(exact),
  );
  const float = ({ top, bottom }) => Number((top * 10n ** 80n) / bottom) / 1e80;
  const largest = Math.max(...[...s, ...change].map((value) => Math.abs(float(value))));
  results.forEach((text, i) => {
    const worked = subtract(s[i], divide(change[i], exact(/\\tfrac1\{(\d+)/.exec(tex)?.[1] ?? '1')));
    if (text === NEARLY_0) return expect(Math.abs(float(worked)) + Math.abs(next[i]), tex).toBeLessThan(1e-3 * largest);
    const printed = readNumber(text);
    expect(atMost(size(subtract(worked, printed.exact)), printed.slack), tex).toBe(true);
    expect(Math.abs(printed.value - next[i]), tex).toBeLessThanOrEqual(1.001 * float(printed.slack));
  });
}

function checkSum(tex) {
  const [sum, result] = tex.split(' = ').slice(-2);
  const printed = readNumber(result);
  expect(atMost(size(subtract(calculate(sum), printed.exact)), printed.slack), tex).toBe(true);
}

describe('This step, for a general problem', () => {
  test.each(Object.keys(systems))('is typeset, and checks on a calculator: %s', (name) => {
    const typeset = new Set();
    let sums = 0;
    for (const [n, variant] of variants.entries()) {
      const damping = n % 2 ? 'none' : 'halving';
      const result = systemResultOf({ ...systems[name], ...variant, damping, N: '21', max: '5', slope2: '0.1' });
      const { iterates } = result.history;
      for (const tex of termsOf(result)) typeset.add(tex);
      for (const k of iterates.keys()) {
        for (const { phase, general, details = [], numbers, unabridged } of linesOf(result, k)) {
          for (const tex of [general, ...details, ...(numbers && k < 2 ? [numbers] : [])]) typeset.add(tex);
          if (!['turn', 'move'].includes(phase)) continue;
          // The tries of damping and a written system are printed as for one equation, and checked there.
          if (/the first of|conditions, linearized/.test(general)) continue;
          if (k === iterates.length - 1 && !general.startsWith('J_k')) expect(numbers).toBeUndefined();
          const full = unabridged?.() ?? numbers;
          if (!full || /round-off|overflows/.test(full) || general.includes('second start')) continue;
          if (full.includes('pmatrix')) checkMatrixLine(full, iterates[k + 1].free ?? iterates[k + 1].parts.weights);
          else full.split('\\newline').forEach(checkSum);
          sums++;
        }
      }
    }
    expect(sums).toBeGreaterThan(name === 'given' ? 10 : 40);
    for (const tex of typeset) katex.renderToString(tex, { strict: false });
  });

  test('prints a step at any scale, and however near to singular, or else none', () => {
    const { between } = randomFrom(3);
    const random = () => between(0, 1);
    const printed = Array.from({ length: 150 }, (_, trial) => {
      const units = () => [0, 0].map(() => 10 ** Math.round(16 * random() - 8));
      const [rows, columns] = [units(), units()];
      const [p, q, r] = [random(), random(), random()];
      const plain = [
        [p, q],
        [r, (q * r) / p + 10 ** -(trial % 15)],
      ];
      const J = plain.map((row, i) => row.map((entry, j) => (entry * rows[i]) / columns[j]));
      const s = columns.map((unit) => unit * random());
      const E = rows.map((unit) => unit * random() * 10 ** -(trial % 11));
      const determinant = J[0][0] * J[1][1] - J[0][1] * J[1][0];
      const change = [J[1][1] * E[0] - J[0][1] * E[1], J[0][0] * E[1] - J[1][0] * E[0]];
      const next = s.map((value, i) => value - change[i] / determinant);
      const tex = newtonStepTex({ s, J, E, next });
      if (tex) checkMatrixLine(tex, next);
      return tex;
    });
    expect(printed.filter(Boolean).length).toBeGreaterThan(135);
    expect(
      newtonStepTex({
        s: [1, 1],
        J: [
          [1, 2],
          [2, 4],
        ],
        E: [1, 1],
        next: [0, 0],
      }),
    ).toBeUndefined();
  });

  test('gives way to the user’s letters', () => {
    const result = systemResultOf({ ...systems.three, method: 'shooting' });
    const [start, miss, turn] = linesOf(result, 0);
    expect(start.general).toBe(String.raw`s_k = ({{z'}(0)},\allowbreak\;{{E}(0)},\allowbreak\;{{g}(0)})`);
    expect(miss.general).toMatch(/^\{\\tilde E\}_k = /);
    expect(turn.general).toBe(String.raw`s_{k+1} = s_k - J_k^{-1}{\tilde E}_k`);
  });

  test.each(Object.keys(systems))('draws the pattern that L has: %s', (name) => {
    for (const linearization of ['newton', 'picard']) {
      const result = systemResultOf({ ...systems[name], method: 'relaxation', linearization, N: '21', max: '1' });
      const { system, settings } = result.job;
      // Nothing in this iterate is 0 by chance.
      const [first] = result.history.iterates;
      const values = first.values.map((column, j) => column.map((_, i) => 1 + Math.sin(i + j) / 2));
      const { n, blocks, conditions, nodes } = boxAt(systemOf(system), settings, [{ ...first, values }], 0).L;
      const { entries, columns, conditions: drawn } = patternOf(result);
      expect(entries).toEqual(entries.map((row, i) => row.map((_, j) => blocks[2 * n * i + j] !== 0)));
      const filled = nodes.filter((_, p) =>
        conditions.some((entry, c) => entry && Math.floor(c / n) % nodes.length === p),
      );
      expect(drawn.toSorted((i, j) => i - j)).toEqual(filled);
      expect(columns).toEqual(expect.arrayContaining(filled));
    }
  });
});
