import { describe, expect, test } from 'vitest';
import { readScene } from '../src/scene/read';
import iterations from './cases/iterations.json';
import outcomes from './cases/outcomes.json';
import typed from './cases/typed.json';
import { distance, quarters, solve } from './solve';

describe('iterations', () => {
  test.each(iterations)('$scene.method $scene.linearization $scene.difference $scene.integrator', (known) => {
    const { iterates } = solve(known.scene);
    known.iterations.forEach(({ u, projection, slope, miss }, k) => {
      expect(distance(quarters(iterates[k].u), u)).toBeLessThan(known.tolerance);
      if (projection) expect(distance(quarters(iterates[k].projection), projection)).toBeLessThan(known.tolerance);
      if (miss !== undefined)
        expect(distance([iterates[k].slope, iterates[k].miss], [slope, miss])).toBeLessThan(known.tolerance);
    });
  });
});

describe('typed', () => {
  test.each(typed.filter(({ u1 }) => u1))('reads $scene.f as $means', ({ scene, u1 }) => {
    expect(distance(quarters(solve(scene).iterates[1].u), u1)).toBeLessThan(1e-11);
  });

  test.each(typed.filter(({ refused }) => refused))('refuses: $refused', ({ scene }) => {
    const { job, messages } = readScene(scene);
    expect(job).toBeUndefined();
    expect(messages.size).toBe(1);
  });
});

describe('outcomes', () => {
  test.each(outcomes)('$why', ({ scene, outcome }) => {
    expect(outcome).toContain(solve(scene).ending.outcome);
  });
});
