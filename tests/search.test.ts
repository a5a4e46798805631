import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { examples } from '../src/examples/examples';
import { valueAt } from '../src/numerics/piecewise';
import { search, searchToEnd } from '../src/reference/search';
import { trial } from './searchTrial';
import { taskFor } from './solve';

const problemOf = (scene) => taskFor({ left: 0, right: 0, ...scene }).problem;
const level = { left: "u' = 0", right: "u' = 0" };
const axis = { left: "u' = 0", right: 1 };

function endingOf(scene) {
  const { outcome, search, shortfall, solutions } = searchToEnd(problemOf(scene));
  return [outcome === 'continuum' ? outcome : solutions.length, shortfall ?? search];
}

describe('how a search ends', () => {
  test.each([
    [1, { f: '-u', right: 1 }],
    [1, { f: "u^3 + u'", right: 1 }],
    [1, { f: 'u + u^3 - 1', ...level }],
    [1, { f: "-30u'", left: 1, right: "u' = 0" }],
    [1, { f: '-u', b: 3.1415, right: 1 }],
  ])('proved, with %s, for %j', (count, scene) => expect(endingOf(scene)).toEqual([count, 'proved']));

  test.each([
    [2, { f: '-e^u' }],
    [0, { f: '-4e^u' }],
    [0, { f: '-1e4 e^u' }],
    [0, { f: '-u', b: 'pi', right: 1 }],
    [0, { f: "1 + u'^2", b: 4 }],
    [0, { f: "3(1 + u'^2)^1.5" }],
    ['continuum', { f: '-u', b: 'pi' }],
    // A third lies where f has levelled off, ten thousand times further out.
    [3, { f: '-3exp(u/(1 + 0.1u))' }],
    // Two levels, in a dip of f far from 0.
    [2, { f: '0.5 - exp(-(u - 1000)^2)', ...level }],
    // f rises with u, but a condition has the wrong sign for the maximum principle.
    [3, { f: 'u^3', left: "u' + 3u = 0" }],
    // Poles in u.
    [1, { f: 'u/(1 + u)', left: 1, right: 1 }],
    [2, { f: '1/u^2', left: 1, right: 1 }],
    [1, { f: "-u'^2/u", left: 1, right: 2 }],
    [1, { f: "-2u'/x + 16u/(u + 0.08)", ...axis }],
    [1, { f: "(4u - u'^2/2)/(1 + u/2)", ...axis }],
    // Singular ends, at which nothing is proved.
    [1, { f: "-u'/x - u", ...axis }],
    [1, { f: "-2u'/x + u", ...axis }],
    [1, { f: "-2u'/x - e^u", left: "u' = 0" }],
    [2, { f: "-2u'/x - u^5", left: "u' = 0", right: 'sqrt(3/4)' }],
    [2, { f: "2u'/(1 - x) - u^5", left: 'sqrt(3/4)', right: "u' = 0" }],
    [1, { f: '-0.21x^-1.3', right: 1 }],
    [1, { f: '-0.21(1 - x)^-1.3', left: 1 }],
    [1, { f: '-2/9 x^(-5/3)', right: 1 }],
    [1, { f: '-2/9 (1 - x)^(-5/3)', left: 1 }],
    [1, { f: '-2/9 (x - 1)^(-5/3) + u^3 - (x - 1)', a: 1, b: 2, right: 1 }],
    ['continuum', { f: "x^2 u'' - 2x u' + 2u = 0" }],
  ])('finished, with %s, for %j', (count, scene) => expect(endingOf(scene)).toEqual([count, 'finished']));

  test.each([
    ['count', { f: '-u^3' }],
    ['work', { f: "0.001u'' + 2(1 - x^2)u + u^2 = 1", a: -1 }],
    ['mesh', { f: '-1e10 u', right: 1 }],
    // Each has a family, which the test for one cannot confirm.
    ['mesh', { f: 'sin(2000x) - u', b: 'pi' }],
    ['round-off', { f: "50u'", ...level }],
    ['landmarks', { f: 'sign(sin(1e5 x))' }],
    ['round-off', { f: "-50u'", left: 1, right: "u' = 0" }],
    ['round-off', { f: "50u'", left: "u' = 0", right: 1 }],
    ['round-off', { f: '-1e-20 (u - 1)', ...level }],
    ['unconfirmed', { f: "-u'^2", right: 100 }],
    ['domain', { f: '100 sqrt(u)', left: 1, right: 1 }],
    ['domain', { f: "(1 - x^2)u'' - x u' + u = 0", a: -1 }],
  ])('cut short by %s for %j', (shortfall, scene) => expect(endingOf(scene)[1]).toBe(shortfall));

  test('no example is cut short', () => {
    const endings = examples.map(({ scene }) => searchToEnd(taskFor(scene).problem).search);
    expect(new Set(endings)).toEqual(new Set(['proved', 'finished']));
  });

  test('what is known before the end never passes for a finished search', () => {
    const reports = [...search(problemOf({ f: '-e^u' }))].filter(Boolean);
    expect(reports.map(({ search }) => search)).toEqual(['cut-short', 'cut-short']);
  });
});

describe('one problem has one answer', () => {
  const answerOf = (scene, hints) => {
    const { solutions, ...ending } = searchToEnd(problemOf(scene), hints);
    return { ...ending, middles: solutions.map(({ curve }) => valueAt(curve, 0.5)) };
  };

  test('whatever was open before', () => {
    const previous = searchToEnd(problemOf({ f: '-0.01u^2' })).solutions.map(({ start }) => start);
    const afresh = answerOf({ f: '-0.001u^2' });
    expect(afresh.middles).toEqual([0, expect.closeTo(11796.687939, 5)]);
    expect(answerOf({ f: '-0.001u^2' }, { previous })).toEqual(afresh);
  });

  test('however slow the machine', () => {
    const scene = { f: '100(u^3 - u)' };
    const usual = answerOf(scene);
    expect(usual.middles).toHaveLength(7);
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 60_000));
    onTestFinished(() => clock.mockRestore());
    expect(answerOf(scene)).toEqual(usual);
  });
});

test('progress rises, and reaches 1 when all the work is spent', () => {
  const shares = [];
  const costly = problemOf({ f: '-1e4 erf(u) erf(2u) erf(3u)', right: 1 });
  Array.from(search(costly, {}, (share) => shares.push(share)));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[0]).toBeLessThan(0.1);
  expect(shares.at(-1)).toBe(1);
});

const CASES = Number(process.env.CASES ?? 120);

test(`no finding is false on ${CASES} problems made from known solutions`, { timeout: 0 }, () => {
  const trials = Array.from({ length: CASES }, (_, seed) => trial(seed));
  const withTruth = (wanted) => trials.filter(({ truth }) => truth === wanted);
  const fair = trials.filter(({ hard }) => !hard);
  const undecided = fair.filter(({ truth }) => truth === 'cannot tell');
  if (process.env.CASES) {
    const counts = ['true', 'cannot tell', 'false'].map((truth) => `${truth}: ${withTruth(truth).length}`);
    console.log(...counts, `cannot tell, of ${fair.length} well-conditioned: ${undecided.length}`);
  }
  expect(withTruth('false')).toEqual([]);
  expect(undecided.length).toBeLessThan(0.02 * fair.length);
});
