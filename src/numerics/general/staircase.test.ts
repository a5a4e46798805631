import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxDistance } from '../vectors';
import { Staircase } from './staircase';

function productOf({ n, nodes, blocks, conditions }, y) {
  const steps = nodes.at(-1);
  const dot = (row, values) => row.reduce((sum, entry, j) => sum + entry * values[j], 0);
  const atNodes = nodes.flatMap((i) => [...y.subarray(i * n, (i + 1) * n)]);
  return y.map((_, row) =>
    row < steps * n
      ? dot(blocks.subarray(row * 2 * n, (row + 1) * 2 * n), y.subarray(row - (row % n)))
      : dot(conditions.subarray((row % n) * atNodes.length, ((row % n) + 1) * atNodes.length), atNodes),
  );
}

test('solves any staircase, with conditions at inner points too', () => {
  const gaps = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), gaps, fc.integer({ min: 1, max: 1e6 }), (n, gaps, seed) => {
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
      const nodes = gaps.reduce((all, gap) => [...all, all.at(-1) + gap], [0]);
      const system = new Staircase(n, nodes);
      for (const entries of [system.blocks, system.conditions]) entries.set(entries.map(random));
      const rhs = productOf(system, new Float64Array((nodes.at(-1) + 1) * n).map(random));
      const y = rhs.slice();
      expect(system.factor(new Float64Array(n).fill(1))).toBeGreaterThan(0);
      system.solve(y);
      expect(maxDistance(productOf(system, y), rhs)).toBeLessThan(1e-12);
    }),
    { seed: 14 },
  );
});

test('stays accurate on Wright’s example, where row pivoting loses every digit', () => {
  const [steps, h] = [200, 0.3];
  const [even, odd] = [Math.cosh(h), Math.sinh(h)].map((entry) => -entry * Math.exp(-h / 6));
  const system = new Staircase(2, [0, steps]);
  for (let i = 0; i < steps; i++) system.blocks.set([even, odd, 1, 0, odd, even, 0, 1], 8 * i);
  system.conditions.set([1, 0, 1, 0, 0, 1, 0, 1]);
  const exact = new Float64Array(2 * steps + 2).map((_, i) => Math.sin(i));
  const y = productOf(system, exact);
  system.factor(Float64Array.of(1, 1));
  system.solve(y);
  expect(maxDistance(y, exact)).toBeLessThan(1e-13);
});

test('shows a singular matrix by its least pivot', () => {
  const system = new Staircase(1, [0, 3]);
  system.blocks.set([-1, 1, -1, 1, -1, 1]);
  system.conditions.set([1, -1]);
  expect(system.factor(Float64Array.of(1e9))).toBeLessThan(1e-15);
});
