// Bundled by run.js. It runs in a browser's worker, like the solver itself.
import { run } from '../src/methods/run';
import { maxDistance } from '../src/numerics/vectors';
import { readScene } from '../src/scene/read';
import { taskOf } from '../src/worker/instantiate';
import { plainLoops } from './plainLoops';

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
