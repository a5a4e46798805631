import { describe, expect, test } from 'vitest';
import { solve } from '../src/library';
import { branchesOf, rootsOf, viewsOf } from './views/findings';

const claimOf = (scene, name, form = 'exact') =>
  viewsOf(scene)
    .equivalence(form)
    .find((claim) => claim.name === name);

describe('Miss', () => {
  test('a root beside a blow-up is found', () => {
    const { roots } = viewsOf({ f: '9 sinh(9u)', left: 0, slope: 0.2, N: 1001 }).miss([-0.04, 0.24]);
    expect(roots).toHaveLength(1);
    expect(roots[0].value / 9.655845e-4).toBeCloseTo(1, 1);
  });

  test('a mesh error’s root is not listed at resonance, or in a continuum', () => {
    const resonant = { f: '-pi^2 u', left: 0, N: 11 };
    expect(viewsOf(resonant).miss([-1e6, 1e6])).toMatchObject({ roots: [], finding: { kind: 'resonance' } });
    expect(viewsOf({ ...resonant, right: 0 }).miss([-1, 1])).toMatchObject({
      roots: [],
      finding: { kind: 'continuum' },
    });
  });

  test('past a fold there is none', () => {
    expect(viewsOf({ f: '-4 e^u', left: 0, right: 0 }).miss([0, 10]).finding.kind).toBe('none-found');
  });
});

describe('Convergence', () => {
  test('projection with Newton’s rule is linear by the mesh error of l, which halving h divides by 4', () => {
    const [coarse, fine] = [201, 401].map((N) => viewsOf({ method: 'projection', N }).convergence().theory);
    expect(coarse.kind).toBe('mesh-error');
    expect(coarse.factor / fine.factor).toBeCloseTo(4, 0);
  });

  test('the step that is named has the factor that is given', () => {
    const { step } = viewsOf({}).convergence().rate;
    const slopes = solve({}).iterations.map(({ slope }) => slope);
    const error = (k) => slopes[k] - slopes.at(-1);
    expect(step.factor / (error(step.to) / error(step.to - 1))).toBeCloseTo(1, 2);
  });
});

test('Compare: a loose tolerance does not put a run near a solution', () => {
  const entrant = { method: 'shooting', linearization: 'newton' };
  expect([1e-2, 1].map((tol) => viewsOf({ tol }).race(entrant).standing)).toEqual(['near', 'far']);
});

test('Mesh: an order is not read from round-off', () => {
  expect(viewsOf({ f: '200u', left: 1, right: 0 }).mesh().finding.order).toBeCloseTo(4, 0.6);
  expect(viewsOf({ f: '2', method: 'relaxation' }).mesh().finding.kind).toBe('exact');
});

describe('Equivalence', () => {
  test('round-off is not a failed theorem', () => {
    expect(claimOf({ f: '300u', left: 1, right: 0 }, 'limit').agreement.kind).toBe('round-off');
  });

  test('runs that reach different solutions are apart', () => {
    expect(claimOf({ f: '-e^u', left: 0, right: 0, slope: 10 }, 'limit').agreement.kind).toBe('apart');
  });

  test('on the radiating fin it names the method that failed, and a start that works', () => {
    const fin = { f: '4 |u|^3 u', left: 1, right: "u' = 0" };
    const { dropouts, start } = claimOf(fin, 'limit');
    expect(dropouts).toEqual([{ method: 'shooting', outcome: 'blew-up' }]);
    expect(claimOf({ ...fin, slope: start.slope }, 'limit')).toMatchObject({ dropouts: [] });
  });
});

describe('Branches', () => {
  test('Allen–Cahn has every branch point 1/(nπ)² in the range', () => {
    const { junctions } = branchesOf({ f: "ε u'' = u^3 - u", left: 0, right: 0, 'p.ε': 0.02, from: 0.003, to: 0.2 });
    const due = [5, 4, 3, 2, 1].map((n) => ['fork', Number((1 / (n * Math.PI) ** 2).toPrecision(4))]);
    expect(junctions.map(({ kind, at }) => [kind, at.value])).toEqual(due);
  }, 60_000);

  test('two branches that only pass close by have a fold, and no branch point', () => {
    const { junctions } = branchesOf({ f: '1e-4 - k sin(u)', left: 0, right: 0, from: 0, to: 20 });
    expect(junctions.map(({ kind }) => kind)).toEqual(['fold']);
  }, 60_000);
});

describe('Roots', () => {
  test.each(['e^-x', 'x^2 + 1', 'x^2 + 1e-14', 'x e^-x'])('%s leads to no root and no order', (F) => {
    const { root, rate, verdict } = rootsOf({ F });
    expect(root).toBeUndefined();
    expect(['none', 'cannot-tell']).toContain(rate.kind);
    expect(verdict).not.toBe('near');
  });

  test.each([
    ['(x-1)^2', 1 / 2],
    ['(x-1)^3', 2 / 3],
    ['x^3 - 3x^2 + 3x - 1', 2 / 3],
  ])('%s has the root 1, and the error’s factor', (F, factor) => {
    const { root, rate } = rootsOf({ F });
    expect(root.printed.value).toBe(1);
    expect(rate.kind).toBe('linear');
    expect(rate.step.factor).toBeCloseTo(factor, 2);
  });

  test('Picard’s m needs the sign of F′, and half its size', () => {
    const picard = { F: 'cos x - x', linearization: 'picard' };
    const kinds = [6, -0.7, -2].map((m) => rootsOf({ ...picard, m }).repulsion?.kind);
    expect(kinds).toEqual(['wrong-sign', 'too-small', undefined]);
  });

  test('a cycle is no stall, however large x is', () => {
    const outcomeAt = (unit) =>
      rootsOf({ F: `atan(x/${unit})`, x0: 1.57 * unit, linearization: 'constant-slope', max: 500 }).ending.outcome;
    expect([1, 1e12].map(outcomeAt)).toEqual(['iteration-limit', 'iteration-limit']);
  });
});

describe.each(['relaxation', 'shooting', 'projection'])('the findings about %s', (method) => {
  /** The default problem with u in units of `scale` from `offset`, on an interval of `length` from `a`. */
  function findings({ scale = 1, offset = 0, length = 1, a = 0 }) {
    const views = viewsOf({
      f: `(${scale / length ** 2}) ((u - (${offset}))/(${scale}))^3`,
      ...{ a, b: a + length, left: offset + scale / 2, right: offset + scale },
      ...{ method, linearization: 'picard', tol: 1e-7 * Math.abs(scale) },
    });
    const { rate, theory, conditions } = views.convergence();
    return {
      rate: [rate.kind, rate.step.factor.toFixed(2), theory.factor.toFixed(3), conditions.kind],
      order: Math.round(views.mesh().finding.order),
      theorems: views.equivalence('exact').map(({ agreement }) => agreement.kind),
      roots: views.miss([-1, 1].map((side) => (side * Math.abs(scale)) / length)).roots.length,
    };
  }

  test.each([{ scale: 1e-12 }, { scale: -1e12 }, { offset: 100 }, { length: 1e-9 }, { length: 1e9, a: -7e9 }])(
    'do not change with %o',
    (change) => expect(findings(change)).toEqual(findings({})),
  );
});

test('the conditions for a unique solution do not hold along iterates that step over a pole', () => {
  const scene = { f: "16c/(c + 0.08) - 2c'/x", left: "c' = 0", right: 1, method: 'relaxation' };
  expect(viewsOf(scene).convergence().conditions.kind).toBe('undefined');
});
