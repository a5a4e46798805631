import { expect, test } from 'vitest';
import { holdToClaims } from '../../tests/lessonClaims';
import { judged } from '../../tests/say';
import { distance, solve } from '../../tests/solve';
import { cures } from './cures';

const amplificationOf = (scene, segments) => judged({ ...scene, segments }).finding.amplifications[0];

/** As in sentences.test.ts: pieces of each page's words, and what must hold for them to be true. */
const claims = {
  'moves the far end by more than $10^4$, so the run *stalls*'(scene) {
    const { ending, iterates } = solve(scene);
    const { slope, l } = iterates.at(-1);
    expect(ending.outcome).toBe('stalled');
    expect(l * Number.EPSILON * 2 ** Math.floor(Math.log2(Math.abs(slope)))).toBeGreaterThan(1e4);
  },
  'would become infinite before it is half way'(scene) {
    const { cause, x } = solve({ ...scene, method: 'shooting' }).ending;
    expect([cause.kind, x < 0.5, solve(scene).ending.outcome]).toEqual(['infinite', true, 'converged']);
  },
  'only $7 \\times 10^{10}$, and for each of ten about $150$'(scene) {
    const [two, ten] = [2, 10].map((segments) => amplificationOf(scene, segments));
    expect((10 ** two.whole).toPrecision(1)).toBe('5e+21');
    expect(two.segments.map((decades) => (10 ** decades).toPrecision(1))).toEqual(['7e+10', '7e+10']);
    expect(Number((10 ** ten.segments[0]).toPrecision(2))).toBe(150);
  },
  'From 4 on, the run converges'(scene) {
    const counts = Array.from({ length: 24 }, (_, i) => i + 1);
    const converges = (segments) => solve({ ...scene, segments }).ending.outcome === 'converged';
    expect(counts.filter(converges)).toEqual(counts.slice(3));
  },
  'Here a half is enough'(scene) {
    const shares = solve(scene).iterates.flatMap(({ damping }) => damping?.share ?? []);
    expect([shares[0], ...shares.slice(-3)]).toEqual([0.5, 1, 1, 1]);
    expect(solve({ ...scene, damping: 'none' }).ending.outcome).toBe('blew-up');
  },
  'about $0.26$, the least that any slope gives'(scene) {
    const misses = Array.from({ length: 100 }, (_, i) => solve({ ...scene, slope: i / 5 - 2, max: 0 }).distances[0]);
    expect([solve(scene).distances.at(-1), Math.min(...misses)]).toEqual([0, 1].map(() => expect.closeTo(0.26, 2)));
  },
  'degree 16 leaves an error under $10^{-12}$'(scene) {
    const [own, far] = [16, 40].map((degree) => solve({ ...scene, degree }).iterates.at(-1).u);
    expect(distance(own, far)).toBeLessThan(1e-12);
  },
  'The matrix is tridiagonal, as in relaxation, and the error falls like $h^2$'(scene) {
    const { rows } = solve(scene).iterates[0].system;
    expect(rows.flatMap((row, i) => row.filter((entry, j) => Math.abs(i - j) > 1 && entry !== 0))).toEqual([]);
    const [coarse, fine] = [41, 81].map((N) => judged({ ...scene, N }).verdict.distance);
    expect(coarse / fine).toBeCloseTo(4, 1);
  },
};

holdToClaims([cures], claims);

test('each run ends as its page has it', () => {
  const outcomes = cures.pages.map((scene) => solve(scene).ending.outcome);
  expect(outcomes).toEqual([
    'stalled',
    'converged',
    'stalled',
    'converged',
    'iteration-limit',
    'converged',
    'converged',
  ]);
});
