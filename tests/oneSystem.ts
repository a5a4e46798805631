import { expect } from 'vitest';
import { evaluateAt } from '../src/numerics/problem';
import { taskOf } from '../src/solve/instantiate';
import { add, atMost, multiply, readNumber, size, subtract, ZERO } from './calculator';

const NAME = /\{[a-zA-Z]\}_\{(\d+)\}/.source;

/** The printed A y = b in either form, as equations whose terms are keyed by the mesh point, from 0. */
function readEquations(tex) {
  const [A, names, b] = [...tex.matchAll(/\\begin\{pmatrix\}(.*?)\\end/g)].map(([, body]) => body.split('\\\\'));
  if (A) {
    const points = names.map((name) => new RegExp(NAME).exec(name)[1] - 1);
    return A.map((row, n) => ({
      terms: new Map(row.split('&').map((entry, column) => [points[column], readNumber(entry || '0')])),
      rhs: readNumber(b[n]),
    }));
  }
  const lines = /^\\begin\{aligned\}(.*)\\end\{aligned\}$/.exec(tex)[1].split('\\\\[-0.2em]');
  return lines
    .filter((line) => !line.includes('vdots'))
    .map((line) => {
      const [left, right] = line.split(' &= ');
      const terms = new Map();
      const unread = left.replace(
        new RegExp(`([+-]?)(?:(\\d[^,]*)\\\\,)?${NAME}`, 'gy'),
        (_, sign, factor = '1', i) => {
          terms.set(i - 1, readNumber(sign.replace('+', '') + factor));
          return '';
        },
      );
      expect(['', '0']).toContain(unread);
      return { terms, rhs: readNumber(right) };
    });
}

const readValues = (tex) =>
  new Map(
    [...tex.matchAll(new RegExp(`\\{${NAME} = (.*?)\\}(?=,|\\\\quad|$)`, 'g'))].map(([, i, value]) => [
      i - 1,
      readNumber(value),
    ]),
  );

/** The equation at point i as a book derives it, with no help from the method. `scale` is the size of b's terms. */
function equationByBook({ problem, settings }, x, i) {
  const { N, difference, boundary } = settings;
  const h = (problem.b - problem.a) / (N - 1);
  const { f: r, q, p } = evaluateAt(problem.equation.fqp, x[i], 0, 0);
  const { alpha, beta, gamma } = i === 0 ? problem.left : problem.right;
  const inward = i === 0 ? 1 : -1;
  const d = inward * h;
  const fromEnd = (factors) => factors.map((factor, n) => [i + inward * n, factor]);
  let terms, rhs;
  if (i > 0 && i < N - 1) {
    const [behind, ahead] = { central: [0.5, 0.5], forward: [0, 1], backward: [1, 0] }[difference];
    const factors = [-1 - h * p * behind, 2 + h * h * q + h * p * (behind - ahead), -1 + h * p * ahead];
    [terms, rhs] = [factors.map((factor, n) => [i - 1 + n, factor]), [-h * h * r]];
  } else if (boundary === 'ghost') {
    const bySlope = (2 * d + h * h * p) / beta;
    [terms, rhs] = [fromEnd([2 + h * h * q - bySlope * alpha, -2]), [-h * h * r, -bySlope * gamma]];
  } else {
    const weights = boundary === 'first-order' ? [-1, 1] : [-1.5, 2, -0.5];
    [terms, rhs] = [fromEnd(weights.map((weight, n) => (n === 0 ? alpha : 0) + (beta * weight) / d)), [gamma]];
  }
  const factors = new Map(terms);
  for (const [j, end] of [
    [0, problem.left],
    [N - 1, problem.right],
  ]) {
    if (end.beta !== 0 || !factors.has(j)) continue;
    rhs.push((-factors.get(j) * end.gamma) / end.alpha);
    factors.delete(j);
  }
  return { factors, rhs: rhs.reduce((sum, term) => sum + term), scale: Math.max(...rhs.map(Math.abs)) };
}

/** Holds the printed system to the book's, and its printed solution to the system and to the run. */
export function checkOneSystem(lines, { job, history: { x, iterates } }) {
  const task = taskOf(job);
  const [system, solution] = lines.flatMap(({ numbers }) => numbers ?? []);
  const ends = { 0: task.problem.left, [x.length - 1]: task.problem.right };
  const unknown = [...x.keys()].filter((i) => ends[i]?.beta !== 0);
  const points = x.length <= 12 ? unknown : [...unknown.slice(0, 3), ...unknown.slice(-2)];
  const equations = readEquations(system);
  expect([equations.length, system.includes('vdots')]).toEqual([points.length, x.length > 12]);
  equations.forEach(({ terms, rhs }, n) => {
    const book = equationByBook(task, x, points[n]);
    for (const j of new Set([...terms.keys(), ...book.factors.keys()])) {
      const factor = book.factors.get(j) ?? 0;
      expect(Math.abs((terms.get(j)?.value ?? 0) - factor), system).toBeLessThan(5.1e-6 * Math.abs(factor) + 1e-12);
    }
    expect(Math.abs(rhs.value - book.rhs), system).toBeLessThanOrEqual(
      5.1e-6 * Math.abs(book.rhs) + 1e-13 * book.scale,
    );
  });
  if (!solution) return 'given';
  if (solution.includes('round-off')) return 'round-off';
  const y = readValues(solution);
  expect([...y.keys()]).toEqual(points);
  const { u } = iterates.at(-1);
  const height = Math.max(...u.map(Math.abs), ...iterates[0].u.map(Math.abs));
  for (const [i, { value }] of y)
    expect(Math.abs(value - u[i]), solution).toBeLessThanOrEqual(5.1e-6 * Math.abs(u[i]) + 1e-12 * height);
  if (x.length > 12) return 'given';
  for (const { terms, rhs } of equations) {
    const left = [...terms].reduce((sum, [j, { exact }]) => add(sum, multiply(exact, y.get(j).exact)), ZERO);
    const slack = [...terms].reduce((sum, [j, { exact }]) => add(sum, multiply(size(exact), y.get(j).slack)), ZERO);
    expect(atMost(size(subtract(left, rhs.exact)), slack), `${system} ${solution}`).toBe(true);
  }
  return 'checked';
}
