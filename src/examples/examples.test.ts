import { expect, test } from 'vitest';
import { distance, solve, taskFor } from '../../tests/solve';
import { searchToEnd } from '../reference/search';
import { examples } from './examples';

test.each(examples)('$title does what it says', ({ scene, outcome = 'converged', solutions }) => {
  expect(solve(scene).ending.outcome).toBe(outcome);
  if (solutions !== undefined) expect(searchToEnd(taskFor(scene).problem).solutions).toHaveLength(solutions);
});

test.each(examples.filter(({ title }) => title.startsWith('Figure')))(
  'in $title, curves 0, 1, 2 and the solution lie apart',
  ({ scene }) => {
    const { iterates } = solve(scene);
    const curves = [...iterates.slice(0, 3), iterates.at(-1)].map(({ u }) => u);
    const height = Math.max(...curves.flatMap((u) => [...u])) - Math.min(...curves.flatMap((u) => [...u]));
    curves.forEach((u, i) =>
      curves.slice(0, i).forEach((other) => expect(distance(u, other)).toBeGreaterThan(height / 10)),
    );
  },
);
