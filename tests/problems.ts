import { functions } from '../src/expression/functions';
import { methodNames } from '../src/methods/catalog';

const { sin, cos, exp, tanh, sqrt, abs, PI } = Math;

/** Numbers in [0, 1) by Park and Miller's generator, so that a case is named by its seed. */
export function randomFrom(seed) {
  let state = ((seed + 1) * 1_000_003) % 2_147_483_647;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (let i = 0; i < 5; i++) next();
  return {
    pick: (items) => items[Math.floor(next() * items.length)],
    between: (low, high) => Number((low + (high - low) * next()).toPrecision(3)),
  };
}

/** An equation with the solution W, in which w and w' enter so that there is no other. */
function around({ pick, between }, [W, slope, curvature]) {
  const gap = `(w - (${W}))`;
  const pull = pick([gap, `(${gap} + ${gap}^3)`, `sinh(${gap})`, `atan(${gap})`]);
  return `${curvature} + ${between(0.5, 6)} ${pull} + (${pick([0, 0, between(-2, 2)])}) (v - (${slope}))`;
}

/** Each gives w'' on [0, 1] as text in t, w and v = w', with the solution and its slope. */
const kinds = {
  smooth(random) {
    const k = random.between(1, 5);
    const f = around(random, [`sin(${k} t) + t^2`, `${k} cos(${k} t) + 2 t`, `2 - ${k}^2 sin(${k} t)`]);
    return { f, w: (t) => sin(k * t) + t * t, v: (t) => k * cos(k * t) + 2 * t };
  },
  /** No x and no u', so that every method applies. */
  autonomous({ between }) {
    const c = between(0.5, 2);
    return { f: '2 w^3', w: (t) => 1 / (t + c), v: (t) => -1 / (t + c) ** 2, fixed: true };
  },
  'boundary layer'({ pick, between }) {
    const k = Math.round(10 ** between(0.5, 2.7));
    const layer = { w: (t) => exp(-k * t), v: (t) => -k * exp(-k * t) };
    return pick([
      { ...layer, f: `${k}^2 w` },
      { ...layer, f: `-${k} v`, fixed: true },
    ]);
  },
  'inner layer'(random) {
    const k = Math.round(10 ** random.between(0.7, 2.3));
    const c = random.between(0.2, 0.8);
    const W = `tanh(${k} (t - ${c}))`;
    const f = around(random, [W, `${k} (1 - ${W}^2)`, `-2*${k}^2 ${W} (1 - ${W}^2)`]);
    return { f, w: (t) => tanh(k * (t - c)), v: (t) => k * (1 - tanh(k * (t - c)) ** 2) };
  },
  wave({ pick, between }) {
    // Well between two resonances.
    const k = PI * (pick([0, 1, 2, 5, 12, 30]) + between(0.2, 0.8));
    return { f: `-${k}^2 w`, w: (t) => sin(k * t + 1), v: (t) => k * cos(k * t + 1), fixed: true };
  },
  'narrow load'({ pick, between }) {
    const width = Number((10 ** between(-3.5, -1.5)).toPrecision(2));
    const c = between(0.1, 0.9);
    const ramp = (t) => Math.max(0, t);
    const bell = (t) => exp(-(((t - c) / width) ** 2));
    return pick([
      {
        f: `(abs(t - ${c}) < ${width} ? 1/${width} : 0)`,
        w: (t) => (ramp(t - c + width) ** 2 - ramp(t - c - width) ** 2) / (2 * width) - t,
        v: (t) => (ramp(t - c + width) - ramp(t - c - width)) / width - 1,
        anchored: true,
      },
      {
        f: `2 exp(-((t - ${c})/${width})^2)/(${width} sqrt(pi))`,
        w: (t) => (t - c) * functions.erf((t - c) / width) + (width * bell(t)) / sqrt(PI),
        v: (t) => functions.erf((t - c) / width),
        anchored: true,
      },
    ]);
  },
  'singular end'({ pick, between }) {
    const m = pick([1, 2]);
    const power = between(1.2, 1.8);
    return pick([
      {
        f: `-${m} v/t + ${2 + 2 * m} + 2 (w - t^2)`,
        w: (t) => t * t,
        v: (t) => 2 * t,
        left: [0, 1],
        anchored: true,
      },
      {
        f: `${power} (${power} - 1) t^(${power} - 2)`,
        w: (t) => t ** power,
        v: (t) => power * t ** (power - 1),
        fixed: true,
      },
    ]);
  },
};

/**
 * A problem whose one solution is known: a shape on [0, 1], then scaled, shifted and perhaps mirrored. `range` is that
 * of the solution. It is `wellConditioned` unless an offset takes most of the digits.
 */
export function problemFrom(random) {
  const { pick } = random;
  const kind = pick(Object.keys(kinds));
  const shape = kinds[kind](random);
  const scale = pick([1, 1, -1, 1e-12, 1e-6, -1e-3, 1e3, 1e6, 1e12]);
  const offset = scale * pick([0, 0, 0, 3, -300, 1e6]);
  const length = pick([1, 1, 1, 1e-12, 1e-6, 20, 1e6, 1e12]);
  const a = length * pick([0, 0, -0.5, 7]);
  const b = a + length;
  const mirrored = pick([false, true]);
  const slopeUnit = ((mirrored ? -1 : 1) * scale) / (b - a);
  const tOf = (x) => (mirrored ? b - x : x - a) / (b - a);
  const exact = (x) => offset + scale * shape.w(tOf(x));

  const texts = {
    t: mirrored ? '((b - x)/(b - a))' : '((x - a)/(b - a))',
    w: `((u - (${offset}))/(${scale}))`,
    v: `(u'/(${slopeUnit}))`,
  };
  const f = `(${scale / (b - a) ** 2}) (${shape.f.replace(/\b[twv]\b/g, (letter) => texts[letter])})`;

  // α w + β w', with the signs that keep the solution unique.
  const choose = (outward) => pick([[1, 0], [1, 0], [1, outward], ...(shape.anchored && outward > 0 ? [] : [[0, 1]])]);
  const [first, second] = shape.fixed
    ? [
        [1, 0],
        [1, 0],
      ]
    : [shape.left ?? choose(-1), choose(1)];
  const condition = ([alpha, beta], t) => {
    const gamma = alpha * (offset + scale * shape.w(t)) + beta * scale * shape.v(t);
    const slopeTerm = `(${(beta * scale) / slopeUnit}) u'`;
    return beta === 0 ? String(gamma) : `${alpha ? 'u + ' : ''}${slopeTerm} = ${gamma}`;
  };
  const ends = [condition(first, 0), condition(second, 1)];
  const [left, right] = mirrored ? ends.reverse() : ends;

  const samples = Array.from({ length: 4001 }, (_, i) => shape.w(i / 4000));
  const range = abs(scale) * (Math.max(...samples) - Math.min(...samples));
  const shootingFrom = (x, t) => {
    const freeIsSlope = (t === 1 ? second : first)[1] === 0;
    return { root: freeIsSlope ? slopeUnit * shape.v(t) : exact(x), rootUnit: freeIsSlope ? range / (b - a) : range };
  };
  const direction = pick(['forward', 'forward', 'backward']);
  return {
    kind,
    scene: { f, a: String(a), b: String(b), left, right, direction },
    exact,
    range,
    /** Shooting's free value at the solution, and a change of it that moves u by about its range. */
    ...(direction === 'forward' ? shootingFrom(a, Number(mirrored)) : shootingFrom(b, Number(!mirrored))),
    wellConditioned: abs(offset) <= 1e3 * abs(scale),
  };
}

/** A method with loose or tight settings for a problem. The tolerance may also ignore the problem's scale. */
export function settingsFrom({ pick, between }, { range, root, rootUnit }) {
  const slope = root + rootUnit * pick([0.01, -0.3, 1, -2]) * between(0.5, 1);
  return {
    method: pick(methodNames),
    linearization: pick(['newton', 'newton', 'picard', 'constant-slope']),
    difference: pick(['central', 'central', 'forward', 'backward']),
    integrator: pick(['rk4', 'rk4', 'euler', 'semi-implicit-euler', 'heun', 'midpoint', 'rk45', 'rk45']),
    rtol: pick(['1e-8', '1e-8', '1e-5', '0.1']),
    N: String(pick([5, 11, 41, 101, 101, 401])),
    slope: String(slope),
    slope2: String(root - (slope - root) * between(0.4, 1.3)),
    tol: String(pick([1e-10, 1e-10 * range, 1e-10 * range, 1e-4 * range, 0.05 * range, 3 * range])),
    max: String(pick([50, 50, 50, 4])),
    boundary: pick(['three-point', 'ghost', 'first-order']),
    damping: pick(['none', 'none', 'halving']),
    segments: pick(['1', '2', '4']),
    degree: pick(['4', '8', '8', '24']),
    points: pick(['chebyshev', 'chebyshev', 'uniform']),
  };
}
