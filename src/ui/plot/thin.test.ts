import { expect, test } from 'vitest';
import { uniformMesh } from '../../numerics/mesh';
import { thin } from './thin';

test('keeps within its budget, and keeps spikes, ends and gaps', () => {
  const { x } = uniformMesh(0, 1, 100_001);
  const y = x.map(Math.sin).fill(NaN, 70_000, 80_000);
  [y[12_345], y[12_346]] = [50, -70];
  const points = thin({ x, y }, 500);
  expect(points.x.length).toBeLessThanOrEqual(500);
  expect(points.y).toEqual(expect.arrayContaining([0, 50, -70, NaN, Math.sin(1)]));
  expect(points.x).toEqual(points.x.toSorted((a, b) => a - b));
});
