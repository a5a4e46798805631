import { expect, test } from 'vitest';
import { trial } from './truth';

const CASES = Number(process.env.CASES ?? 150);

test(`the findings about ${CASES} runs are true to the exact solutions`, { timeout: 60_000 + 1000 * CASES }, () => {
  const checks = Array.from({ length: CASES }, (_, seed) => {
    const { checks, ...about } = trial(seed);
    return checks.map(([name, holds]) => ({ seed, name, holds, ...about }));
  }).flat();
  const count = (holds, among = checks) => among.filter((check) => check.holds === holds).length;
  if (process.env.CASES) console.log({ true: count(true), cannotTell: count('cannot tell'), false: count(false) });

  expect(checks.filter(({ holds }) => holds !== true && holds !== 'cannot tell')).toEqual([]);
  const wellConditioned = checks.filter((check) => check.wellConditioned);
  expect(count('cannot tell', wellConditioned)).toBeLessThan(0.02 * wellConditioned.length);
  const names = ['search', 'verdict', 'green', 'mesh error', 'remedy', 'failure', 'trend'];
  expect(new Set(checks.map(({ name }) => name))).toEqual(new Set(names));
});
