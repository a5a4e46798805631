import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_FRAMES, storyboard } from './storyboard';

test('every phase is played to its end, or its iteration is named as left out', () => {
  const runs = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(runs, (phases) => {
      const moments = storyboard(phases);
      const [from, to] = moments.at(-1)?.skipped ?? [0, -1];
      const wanted = phases.flatMap((count, k) =>
        k >= from && k <= to ? [] : Array.from({ length: count }, (_, phase) => [k, phase]),
      );
      expect(moments.filter(({ t }) => t === 1).map(({ k, phase }) => [k, phase])).toEqual(wanted);
      expect(moments.length).toBeLessThanOrEqual(MOST_FRAMES);
      expect(moments.at(-1)).toMatchObject({ k: phases.length - 1, ms: Math.max(...moments.map(({ ms }) => ms)) });
    }),
  );
});

test('ten iterations of four phases are shown whole', () => {
  expect(storyboard(Array(10).fill(4)).some(({ skipped }) => skipped)).toBe(false);
});
