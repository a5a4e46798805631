import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { trials } from './views/trials';

const CASES = Number(process.env.CASES ?? 150);

test(`the views’ findings are true of ${CASES} random problems`, { timeout: 60_000 + 2000 * CASES }, async () => {
  const counts = {};
  const falsehoods = [];
  const wellConditioned = [];
  for (let seed = 0; seed < CASES; seed++) {
    for (const trial of trials(seed)) {
      for (const [name, truth, evidence] of trial.checks) {
        (counts[name] ??= { true: 0, 'cannot tell': 0, false: 0 })[truth]++;
        if (truth !== true && truth !== 'cannot tell') falsehoods.push({ seed, name, evidence, scene: trial.scene });
        if (trial.wellConditioned) wellConditioned.push(truth);
      }
    }
    // Vitest must hear from its worker now and then.
    await new Promise((resolve) => setTimeout(resolve));
  }
  const untold = wellConditioned.filter((truth) => truth === 'cannot tell').length;
  // Vitest may hide the console of a test that passes.
  if (process.env.CASES)
    process.stdout.write(`${inspect(counts)}\nWell-conditioned: cannot tell ${untold} of ${wellConditioned.length}\n`);
  expect(falsehoods).toEqual([]);
  expect(untold).toBeLessThan(0.02 * wellConditioned.length);
});

test('a miss that jumps to and fro under a loose tolerance is not given a root', () => {
  const checks = [...trials(4342)].flatMap((trial) => trial.checks).filter(([name]) => name === 'miss');
  expect(checks.map(([, truth]) => truth)).toEqual(['cannot tell']);
});

test('a run that comes to rest sooner on the finer mesh is not said to fail there', () => {
  const checks = trials(42)[0].checks.filter(([name, , claim]) => name === 'equivalence' && claim.name === 'newton');
  expect(checks.map(([, truth, { finer }]) => [truth, Number.isFinite(finer)])).toEqual([[true, true]]);
});
