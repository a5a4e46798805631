import { expect, test } from 'vitest';
import { bundled } from './bundled';

const CASES = Number(process.env.CASES ?? 24);

test(
  `the verdicts on ${CASES} general runs are true to the exact solutions`,
  { timeout: 60_000 + 2000 * CASES },
  async () => {
    const { trial } = await bundled('tests/systemTruth.ts');
    const checks = Array.from({ length: CASES }, (_, seed) => {
      const { checks, ...about } = trial(seed);
      return checks.map(([name, holds]) => ({ seed, name, holds, ...about }));
    }).flat();
    expect(checks.filter(({ holds }) => !holds)).toEqual([]);
    const names = ['near', 'stopped-early', 'coarse-mesh', 'scaling', 'remedy'];
    expect(checks.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  },
);
