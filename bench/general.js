// Bundled with kernels.js.
import { systemExamples } from '../src/examples/systems';
import { runSystem } from '../src/methods/general/run';
import { totalOrder } from '../src/numerics/general/system';
import { valueAt } from '../src/numerics/piecewise';
import { maxAbs } from '../src/numerics/vectors';
import { searchSystemToEnd } from '../src/reference/general/search';
import { readScene } from '../src/scene/read';
import { searchedOf, systemTaskOf } from '../src/solve/general/instantiate';
import { warmingUp } from '../src/worker/general/warmUp';

const convection = {
  f: "f''' + f f''/2 + T/4 = 0; T'' + f T'/3 = 0",
  conditions: "f(0)=0; f'(0)=0; f'(1)=1; T(0)=1; T(1)=0",
};

export const solveSystem = (method, N, onIterate) =>
  runSystem(systemTaskOf(readScene({ ...convection, method, N: String(N) }).general.job), { onIterate });

/** Time per iterate at two sizes of mesh, in turns. */
export function systemMethods() {
  const perIterate = (method, N) => {
    const { milliseconds, iterates } = solveSystem(method, N);
    return milliseconds / iterates.length;
  };
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  return ['shooting', 'relaxation', 'projection', 'linear-shooting'].map((method) => {
    const rounds = Array.from({ length: 7 }, () => [perIterate(method, 3001), perIterate(method, 30001)]);
    return { method, growth: median(rounds.map(([small, large]) => large / small)) };
  });
}

/** Whether a solution has the listed values and constants, each to 1e-7 of its size. */
function matches({ general, at }, { curves, constants }, listed) {
  const entry = (name) => general.equations.entries.findIndex((label) => label.name === name);
  const agree = (found, values) => maxAbs(found.map((value, i) => value - values[i])) <= 1e-7 * (maxAbs(values) || 1);
  const first = totalOrder(general.source);
  return (
    Object.entries(listed.at).every(([name, values]) =>
      agree(
        at.map((x) => valueAt(curves[entry(name)], x)),
        values,
      ),
    ) && Object.entries(listed.constants).every(([name, value]) => agree([constants[entry(name) - first]], [value]))
  );
}

/** The general reference solver on those of the problems that the app reads. */
export function generalReference(problems) {
  Array.from(warmingUp());
  return problems.flatMap(({ id, scene, solutions: listed, eigenvalues, complete, need = listed?.length }) => {
    const reading = readScene(scene);
    if (!reading.general?.job) return [];
    const { system, guess } = searchedOf(reading.general.job.system, reading.general.job.guess);
    const start = performance.now();
    const { solutions } = searchSystemToEnd(system, { guess });
    const total = performance.now() - start;
    if (eigenvalues) {
      const isRight = (value, i) => Math.abs(solutions[i]?.constants[0] - value) <= 1e-7 * Math.max(1, Math.abs(value));
      return [{ id, group: 'eigenproblems', solved: eigenvalues.every(isRight), any: true, once: total, total }];
    }
    const again = () => searchSystemToEnd(system, { guess, quick: true }).solutions[0]?.milliseconds ?? Infinity;
    const once = solutions[0]?.milliseconds ?? total;
    const met = listed.filter((one) => solutions.some((solution) => matches(reading, solution, one))).length;
    const solved = met >= need && (!complete || solutions.length === met);
    const group = system.infinite ? 'problems with an infinite end' : undefined;
    return [{ id, group, solved, any: solutions.length > 0, once, first: Math.min(once, again(), again()), total }];
  });
}

/** The examples that have eigenvalues or an infinite end. */
export const unboundedExamples = () =>
  systemExamples.filter(({ scene }) => {
    const { modes, infinite } = readScene(scene).general.job.system;
    return modes || infinite;
  });
