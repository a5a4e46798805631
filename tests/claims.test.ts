import { expect, test } from 'vitest';
import { solve } from '../src/library';
import claims from './cases/claims.json';

// What a claim asks of the page's words is tested in e2e/claims.spec.ts.
const ofResults = claims.filter((claim) =>
  ['outcome', 'verdict', 'search', 'reference', 'values'].some((key) => claim[key]),
);

test.each(ofResults)('$claim', { timeout: 60_000 }, (claim) => {
  const { outcome, verdict, reference } = solve(claim.scene);
  const fellShort = reference.outcome === 'none-found' && reference.search === 'cut-short';
  const found = { outcome, verdict, search: reference.search, reference: fellShort ? 'cut-short' : reference.outcome };
  for (const [key, value] of Object.entries(found)) if (claim[key]) expect(claim[key], key).toContain(value);
  for (const values of claim.values ?? []) {
    const meets = ({ at }) =>
      values.every((value, i) => Math.abs(at[i] - value) <= 1e-7 * Math.max(1, Math.abs(value)));
    expect(reference.solutions.filter(meets)).toHaveLength(1);
  }
});
