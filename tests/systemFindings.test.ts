import { expect, test } from 'vitest';
import { trial as cutTrial } from './cutTruth';
import { trial as spectrumTrial } from './spectrumTruth';
import { trial as systemTrial } from './systemTruth';

const CASES = Number(process.env.CASES ?? 24);
/** The share of the runs of which the app may say that it cannot tell. */
const UNCHECKED = 0.15;

test.each([
  ['general runs', systemTrial, ['near', 'stopped-early', 'coarse-mesh', 'scaling', 'remedy']],
  ['runs of eigenproblems', spectrumTrial, ['near', 'arrival', 'edge', 'cut-too-near', 'remedy']],
  ['runs toward an infinite end', cutTrial, ['near', 'cut-too-near', 'only-by-cut', 'remedy']],
])(
  `the findings on ${CASES} %s are true to the exact solutions`,
  { timeout: 60_000 + 4000 * CASES },
  (_, trial, names) => {
    const checks = Array.from({ length: CASES }, (_, seed) => {
      const { checks, ...about } = trial(seed);
      return checks.map(([name, holds]) => ({ seed, name, holds, ...about }));
    }).flat();
    expect(checks.filter(({ holds }) => !holds)).toEqual([]);
    expect(checks.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    expect(checks.filter(({ name }) => name === 'unchecked').length).toBeLessThanOrEqual(UNCHECKED * CASES);
  },
);
