import { valueAt } from '../src/numerics/piecewise';
import { systemBranches } from '../src/reference/general/branches';
import { systemAt } from '../src/reference/general/narrowed';
import { searchSystemToEnd } from '../src/reference/general/search';
import { readScene } from '../src/scene/read';
import { systemOf, systemTaskOf } from '../src/solve/general/instantiate';
import { randomFrom } from './problems';

function generalOf(scene) {
  const { general, messages } = readScene(scene);
  if (!general?.job) throw new Error(`${JSON.stringify(scene)}: ${[...messages.values()].map(({ text }) => text)}`);
  return general;
}

export function searched(scene, hints) {
  const { system, guess } = systemTaskOf(generalOf(scene).job);
  return searchSystemToEnd(system, { guess, ...hints });
}

export function branchesOf(scene) {
  const { sweep, source } = generalOf({ ...scene, view: 'branches' });
  const swept = systemOf(sweep.source);
  const at = (value) => systemAt(swept, value, source.linear);
  const last = Array.from(systemBranches({ at, swept, range: sweep.range }, NaN)).at(-1);
  const { low, high } = sweep.range;
  return { ...last, values: last.junctions.map(({ t, width }) => [low + t * (high - low), width * (high - low)]) };
}

/** Short enough for three equations to fit their field, and still exact. */
const rounded = (value, digits = 16) => Number(value.toPrecision(digits));
const number = (value) => `(${rounded(value).toExponential()})`;

/** A problem made from exact solutions: waves and layers, in any units, under any kind of conditions. */
function made(seed) {
  const { between } = randomFrom(seed);
  const random = () => between(0, 0.999);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const length = pick(1, 1, 1e-4, 1e5);
  const a = rounded(length * pick(0, 0, -0.5, 30), 3);
  const s = `((x-${number(a)})/${length})`;
  const linear = random() < 0.4;
  const unknowns = ['p', 'q', 'r'].slice(0, pick(1, 2, 2, 3)).map((name, i) => {
    const order = i === 0 ? pick(1, 3, 4) : pick(1, 2);
    const size = 10 ** pick(0, 0, -9, 9);
    const [waves, phase, layer] = [
      rounded(pick(1, 3, 3, 20) * (0.5 + random()), 2),
      rounded(6 * random(), 2),
      -pick(1, 1, 40, 1000),
    ];
    // A sharp layer's high derivatives would drown the rest of f in round-off.
    const rate = order > 2 ? Math.max(layer, -40) : layer;
    const weights = (l) => [
      (size * waves ** l) / length ** l,
      phase + (l * Math.PI) / 2,
      (size * rate ** l) / length ** l,
    ];
    const exact = (l, share) => {
      const [wave, shift, steep] = weights(l);
      return wave * Math.sin(waves * share + shift) + steep * Math.exp(rate * share);
    };
    const text = (l) => {
      const [wave, shift, steep] = weights(l).map(number);
      return `(${wave}*sin(${waves}*${s} + ${shift}) + ${steep}*exp(${number(rate)}*${s}))`;
    };
    return { name, order, size, exact, text, error: `((${name} - ${text(0)})/${number(size)})` };
  });
  const f = unknowns.map(({ name, order, size, text, error }, i) => {
    const other = unknowns[(i + 1) % unknowns.length].error;
    const pull = `${order === 2 ? pick(0.4, 300) : 0.4}*${error} + 0.3*${linear ? other : `sin(${other})`}`;
    return `${name}${"'".repeat(order)} = ${text(order)} + ${number(size / length ** order)}*(${pull})`;
  });
  const conditions = unknowns.flatMap(({ name, order, size, exact }) => {
    const miss = (l, share) =>
      `(${name}${"'".repeat(l)}(${rounded(a + share * length)}) - ${number(exact(l, share))})/${number(size / length ** l)}`;
    const first = pick(miss(0, 0), miss(0, 0.375), `${miss(0, 0)} + ${miss(0, 1)}/2`);
    const bent = linear ? first : pick(first, `${first} + (${miss(0, 0)})^3`);
    return [bent, miss(0, 1), miss(1, 0), miss(1, 1)].slice(0, order).map((side) => `${side} = 0`);
  });
  const scene = { f: f.join('; '), a: String(a), b: String(rounded(a + length)), conditions: conditions.join('; ') };
  return { scene, unknowns, linear, a, length };
}

/** Searches such a problem, and measures the solution nearest to the exact one. Errors are shares of each unknown's size. */
export function trial(seed) {
  const { scene, unknowns, linear, a, length } = made(seed);
  const { solutions, search, outcome } = searched(scene, { effort: 0.02 });
  const measured = solutions.map(({ curves, errorEstimates, x }) => {
    let entry = 0;
    return unknowns.map(({ order, size, exact }) => {
      const curve = curves[entry];
      const error = Math.max(...x.map((at) => Math.abs(valueAt(curve, at) - exact(0, (at - a) / length))));
      const estimate = errorEstimates[entry];
      entry += order;
      return { error: error / size, estimate: estimate / size };
    });
  });
  return {
    scene,
    linear,
    search,
    outcome,
    count: solutions.length,
    errors: measured.find((all) => all.every(({ error }) => error < 1e-3)),
  };
}
