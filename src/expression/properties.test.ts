import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { taskFor } from '../../tests/solve';
import { evaluateAt } from '../numerics/problem';
import { readScene } from '../scene/read';
import { evaluate } from './evaluate';
import { functions, twoArgumentFunctions } from './functions';

const meanings = {
  ...{ '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b, '^': (a, b) => a ** b },
  ...{
    neg: (a) => -a,
    sin: Math.sin,
    cosh: Math.cosh,
    exp: Math.exp,
    log: Math.log,
    sqrt: Math.sqrt,
    abs: Math.abs,
    atan: Math.atan,
  },
};

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom('x', 'u', 'v', 'pi', 2, 3, 0.5, 1.25),
    fc.tuple(fc.constantFrom('+', '-', '*', '/'), tie('tree'), tie('tree')),
    fc.tuple(fc.constant('^'), tie('tree'), fc.constantFrom(2, 3)),
    fc.tuple(fc.constantFrom('neg', 'sin', 'cosh', 'exp', 'log', 'sqrt', 'abs', 'atan'), tie('tree')),
  ),
}));

const valueOf = (node, at) =>
  Array.isArray(node)
    ? meanings[node[0]](...node.slice(1).map((part) => valueOf(part, at)))
    : ({ ...at, pi: Math.PI }[node] ?? node);

const calculator = {
  leaves: { v: "u'" },
  group: (text) => `(${text})`,
  call: (name, text) => `${name}(${text})`,
  binary: (operator, a, b) => `${a}${operator}${b}`,
  whole: (text) => text,
};
const capitalised = (name) => ({ atan: 'ArcTan' })[name] ?? name[0].toUpperCase() + name.slice(1);

const spellings = {
  calculator,
  matlab: {
    ...calculator,
    leaves: {},
    binary: (op, a, b) => `${a}${'*/^'.includes(op) ? '.' : ''}${op}${b}`,
    whole: (text) => `@(x,u,v) ${text};`,
  },
  numpy: {
    ...calculator,
    leaves: { pi: 'np.pi' },
    call: (name, text) => `np.${name.replace('atan', 'arctan')}(${text})`,
    binary: (op, a, b) => `${a} ${op.replace('^', '**')} ${b}`,
  },
  mathematica: {
    ...calculator,
    leaves: { u: 'y[x]', v: "y'[x]", pi: 'Pi' },
    call: (name, text) => `${capitalised(name)}[${text}]`,
    whole: (text) => `y''[x] == ${text}`,
  },
  latex: {
    leaves: { x: 't', u: '\\theta', v: '\\dot{\\theta}', pi: '\\pi' },
    group: (text) => `\\left(${text}\\right)`,
    call: (name, text) =>
      ({ sqrt: `\\sqrt{${text}}`, abs: `\\left|${text}\\right|`, exp: `e^{${text}}` })[name] ??
      `\\${name.replace('atan', 'arctan')}\\left(${text}\\right)`,
    binary: (op, a, b) =>
      ({ '/': `\\frac{${a}}{${b}}`, '^': `{${a}}^{${b}}`, '*': `${a} \\cdot ${b}` })[op] ?? `${a} ${op} ${b}`,
    whole: (text) => `$\\frac{d^2\\theta}{dt^2} = ${text}$`,
  },
  book: {
    leaves: { u: '𝑦', x: '𝑥', v: '𝑦′', pi: 'π', 0.5: '0,5', 1.25: '1,25' },
    group: (text) => `(${text})`,
    call: (name, text) => ({ sqrt: `√(${text})`, log: `ln(${text})`, abs: `(|${text}|)` })[name] ?? `${name}(${text})`,
    binary: (op, a, b) =>
      op === '^'
        ? a + '²³'[b - 2]
        : op === '*'
          ? /^\d/.test(b) || /[𝑦′]$/u.test(a)
            ? `${a}·${b}`
            : `${a} ${b}`
          : `${a} ${op.replace('-', '−')} ${b}`,
    whole: (text) => `𝑦″ = ${text}`,
  },
};

/** Brackets only where precedence needs them, and around quotients, whose reach is otherwise ambiguous. */
function print(node, spelling, least = 0) {
  if (!Array.isArray(node)) return String(spelling.leaves[node] ?? node);
  const [op, a, b] = node;
  const level = { '+': 1, '-': 1, neg: 1, '/': 1, '*': 2, '^': 3, exp: 3 }[op] ?? 4;
  const [left, right] = { '+': [1, 2], '-': [1, 2], '*': [2, 3], '/': [2, 3], '^': [4, 0] }[op] ?? [];
  const text =
    b !== undefined
      ? spelling.binary(op, print(a, spelling, left), print(b, spelling, right))
      : op === 'neg'
        ? `-${print(a, spelling, 2)}`
        : spelling.call(op, print(a, spelling));
  return level < least ? spelling.group(text) : text;
}

const at = { x: 0.37, u: 0.81, v: -0.59 };

test.each(Object.keys(spellings))('a random tree, printed as %s, reads back to the same function', (name) => {
  fc.assert(
    fc.property(tree, (node) => {
      const expected = valueOf(node, at);
      fc.pre(Math.abs(expected) < 1e4);
      const f = spellings[name].whole(print(node, spellings[name]));
      expect(evaluateAt(taskFor({ f }).problem.equation.f, at.x, at.u, at.v).f, f).toBeCloseTo(expected, 8);
    }),
    { seed: 3, numRuns: 400 },
  );
});

function expectDerivatives(f, { x, u, v }) {
  const { equation } = taskFor({ f }).problem;
  const value = (du, dv) => evaluateAt(equation.f, x, u + du, v + dv).f;
  const point = evaluateAt(equation.fqp, x, u, v);
  const h = 1e-6;
  const scale = 1 + Math.abs(point.f) + Math.abs(point.q) + Math.abs(point.p);
  expect(Math.abs(point.q - (value(h, 0) - value(-h, 0)) / (2 * h)), f).toBeLessThan(1e-6 * scale);
  expect(Math.abs(point.p - (value(0, h) - value(0, -h)) / (2 * h)), f).toBeLessThan(1e-6 * scale);
}

test('the derivatives of a random tree match differences', () => {
  // Finite, and away from the cusps and poles at which a root, a logarithm or a quotient has no derivative.
  const smooth = (node) =>
    !Array.isArray(node) ||
    (Math.abs(valueOf(node, at)) < 1e3 &&
      node.slice(1).every((part) => smooth(part) && Math.abs(valueOf(part, at)) > 1e-2));
  fc.assert(
    fc.property(tree.filter(smooth), (node) => expectDerivatives(print(node, calculator), at)),
    { seed: 4, numRuns: 600 },
  );
});

test.each(Object.keys(functions))('%s has its derivative and its TeX, on both sides of 0', (name) => {
  const f = twoArgumentFunctions.includes(name) ? `${name}(u, v)` : `${name}(u)`;
  const points = [-1.7, -0.4, 0.4, 1.7].filter((u) => Number.isFinite(functions[name](u, 0.3)));
  expect(points.length).toBeGreaterThan(0);
  for (const u of points) expectDerivatives(f, { x: 0, u, v: 0.3 });
  for (const tex of Object.values(readScene({ f }).equation.tex)) katex.renderToString(tex);
});

test('erf has its known values', () => {
  expect(functions.erf(0.5)).toBeCloseTo(0.5204998778130465, 15);
  expect(functions.erf(-2)).toBeCloseTo(-0.9953222650189527, 15);
  expect(functions.erfc(5) / 1.537459794428035e-12).toBeCloseTo(1, 13);
});

test('random text gives a problem or a message, in every field', () => {
  const pieces = [
    ...`uxyvk e012.,;+-*/^()[]{}|='"<>?:&_\\√²θ𝑢$@#`,
    'sin',
    'max',
    'log_',
    'if',
    ' else ',
    '\\frac',
    '\\sqrt',
    'd/dx',
    "u''",
    'piecewise',
    '\\begin{cases}',
    '\\left',
    'through(',
  ];
  const text = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.constantFrom('f', 'f', 'f', 'left', 'b', 'guess', 'N', 'at', 'answer'), text, (key, typed) => {
      const { job, messages, equation, parameters } = readScene({ [key]: typed });
      expect(job !== undefined || messages.size > 0).toBe(true);
      for (const tex of [equation?.tex.f ?? '', ...parameters.map(({ tex }) => tex)])
        katex.renderToString(tex, { strict: false });
      if (!job) return;
      // The generated code and the tree walker are two routes to one value.
      const values = new Map([...job.problem.values, ['_x', 0.3], ['_u', 0.7], ['_v', 0.2]]);
      const [compiled, walked] = [
        evaluateAt(taskFor({ [key]: typed }).problem.equation.f, 0.3, 0.7, 0.2).f,
        evaluate(equation.f, values),
      ];
      if (Number.isFinite(walked)) expect(Math.abs(compiled - walked)).toBeLessThanOrEqual(1e-12 * Math.abs(walked));
    }),
    { seed: 5, numRuns: 6000 },
  );
});
