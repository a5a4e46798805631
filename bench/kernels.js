// Bundled by run.js. It runs in a browser's worker, like the solver itself.
import { run as runWith } from '../src/methods/run';
import { valueAt } from '../src/numerics/piecewise';
import { maxDistance } from '../src/numerics/vectors';
import { Workspace } from '../src/numerics/workspace';
import { searchToEnd } from '../src/reference/search';
import { warmingUp } from '../src/worker/warmUp';
import { readScene } from '../src/scene/read';
import { problemOf, taskOf } from '../src/solve/instantiate';
import { plainLoops } from './plainLoops';

/** One for all runs, as in the page's worker. */
const workspace = new Workspace();
const run = (task, onIterate) => runWith(task, { workspace, onIterate });

export const solve = (scene, onIterate) => run(taskOf(readScene(scene).job), onIterate);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each method against its plain loop, in turns, after the worker has seen other equations. */
export function methods() {
  const names = Object.keys(plainLoops);
  for (const f of ['sin(u) + x', "u u' / 4", 'exp(u)', '2u + cos(x)', 'sinh(u)', 'u^2']) {
    for (const method of names) solve({ f, method, N: '20001' });
  }
  return names.map((method) => {
    const task = (N) => taskOf(readScene({ f: 'u^3', method, N: String(N) }).job);
    // The first run of an equation also pays for compiling its loops.
    const { iterates, milliseconds: first } = run(task(100001));
    const plain = () => plainLoops[method](100001, iterates.length);
    if (!(maxDistance(plain().at(-1), iterates.at(-1).u) < 1e-9))
      throw new Error(`The plain ${method} loop disagrees.`);
    const rounds = Array.from({ length: 31 }, () => [run(task(100001)).milliseconds, timed(plain)]);
    const [app, loop] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    const tenth = median(rounds.map(() => run(task(10001)).milliseconds));
    return { method, first, app, loop, growth: app / iterates.length / (tenth / run(task(10001)).iterates.length) };
  });
}

/** The reference solver on problems with listed solutions. Like the peer, it takes the best of three timings. */
export function reference(problems) {
  Array.from(warmingUp());
  return problems.map(({ id, scene, solutions: listed, complete, continuum, need = listed.length }) => {
    const { source, at } = readScene(scene);
    const problem = problemOf(source);
    let found;
    const total = timed(() => (found = searchToEnd(problem)));
    const { outcome, solutions } = found;
    const again = () => searchToEnd(problem, { quick: true }).solutions[0]?.milliseconds ?? Infinity;
    const once = solutions[0]?.milliseconds ?? total;
    const matches = (values) => {
      const allowed = 1e-7 * Math.max(1, ...values.map(Math.abs));
      return solutions.some(({ curve }) => at.every((x, i) => Math.abs(valueAt(curve, x) - values[i]) <= allowed));
    };
    const right =
      listed.filter((solution) => matches(solution.at)).length >= need &&
      (!complete || solutions.length === listed.length);
    return {
      id,
      solved: right && (outcome === 'continuum') === Boolean(continuum),
      any: solutions.length > 0,
      once,
      first: Math.min(once, again(), again()),
      total,
    };
  });
}

export { generalReference, solveSystem, systemMethods, unboundedExamples } from './general';
export { reading } from './reading';
