import { expect } from 'vitest';
import { alternates, endsOf, falls, missesOf, ratios, slopesOf } from '../../tests/claims';
import { holdToClaims } from '../../tests/lessonClaims';
import { paperTables } from '../../tests/paper';
import { judged } from '../../tests/say';
import { distance, solve } from '../../tests/solve';
import { compile } from '../expression/compile';
import { measure } from '../findings/errors';
import { byMiss } from '../methods/gauges';
import { rules } from '../methods/rules';
import { collect } from '../methods/run';
import { scalarIteration } from '../methods/scalar';
import { readScene } from '../scene/read';
import { beams } from './beams';
import { cures } from './cures';
import { eigenvalues } from './eigenvalues';
import { infinite } from './infinite';
import { lessons } from './lessons';

const ROOT = 1.324717957244746;
const errorsOf = (run) => slopesOf(run).map((x) => x - ROOT);
const divisorsOf = ({ iterates }) => iterates.map(({ l }) => l);

function runOf(scene) {
  const { roots } = readScene(scene);
  if (!roots) return solve(scene);
  const { code, settings } = roots.job;
  const iterates = scalarIteration(
    compile(code, new Map()),
    rules[scene.linearization ?? 'newton'],
    +scene.x0,
    +scene.m,
  );
  return collect(iterates, byMiss, settings);
}

const bendOf = ({ u, projection }) => projection.map((value, i) => value - u[i]);

function bendIsStretchedZ({ iterates: [first] }, scene) {
  const [{ u, l }] = solve({ ...scene, method: 'shooting' }).iterates;
  const nudged = solve({ ...scene, slope: first.slope + 1e-7 }).iterates[0].u;
  const multiple = nudged.map((value, i) => ((value - u[i]) / 1e-7) * (-first.miss / l));
  expect(distance(bendOf(first), multiple)).toBeLessThan(1e-6);
}

function trueErrorsOf(scene) {
  const { history, reference } = judged(scene);
  const { error } = measure(history, reference.solutions);
  return history.iterates.map((_, k) => error(k));
}

const orderOf = (scene) =>
  Math.log2(trueErrorsOf({ ...scene, N: 41 }).at(-1) / trueErrorsOf({ ...scene, N: 81 }).at(-1));

function remedyFor(scene, method) {
  const { change } = judged(scene)
    .remedies()
    .find(({ change }) => change.method === method);
  return judged({ ...scene, ...change }).verdict.kind;
}

/** For each page, pieces of its words, and what its run must show for them to be true. The answers are tested apart. */
const claims = {
  'We want the one through both dots': ({ iterates }) =>
    expect(endsOf(iterates[0].u)).toEqual([0, expect.closeTo(1, 12)]),
  'This throw is too weak': ({ iterates }) => expect(iterates[0].miss).toBeLessThan(-1),
  '$u = sx - 5x^2$, so $u(1) = 1$ needs $s = 6$'({ iterates, x }) {
    for (const { slope, u } of iterates)
      expect(
        distance(
          u,
          x.map((at) => slope * at - 5 * at * at),
        ),
      ).toBeLessThan(1e-12);
    expect(iterates.at(-1).slope).toBeCloseTo(6, 12);
  },
  'It is *nonlinear*': (_, scene) => expect(readScene(scene).equation.linear).toBe(false),
  'Each trajectory misses by less than the one before': (run) => expect(falls(missesOf(run))).toBe(true),
  'watch both the miss and the error fall'(run, scene) {
    expect(falls(missesOf(run))).toBe(true);
    expect(falls(trueErrorsOf(scene).slice(0, -1))).toBe(true);
  },

  'At the right end, that is $l = z(b)$'({ iterates: [{ slope, miss, l }] }, scene) {
    const gaps = [1e-1, 1e-3, 1e-5].map(
      (ds) => (solve({ ...scene, slope: slope + ds }).iterates[0].miss - miss) / ds - l,
    );
    expect(falls(gaps)).toBe(true);
    expect(gaps.at(-1)).toBeCloseTo(0, 5);
  },
  'check one new slope with a calculator'({ iterates: [{ u, miss, slope, l }, next] }) {
    expect([miss, next.slope]).toEqual([u.at(-1) - 1, slope - miss / l]);
  },

  'the point moves, and Newton’s line turns with it'(_, scene) {
    for (const { u, system } of solve({ ...scene, N: 5 }).iterates)
      expect(system.rows[2][2]).toBeCloseTo(-2 - (3 * u[2] ** 2) / 16, 12);
  },
  'Hold that side at its current values'({ iterates: [{ u }, { u: next }], x }) {
    expect((next[49] - 2 * next[50] + next[51]) / x[1] ** 2).toBeCloseTo(u[50] ** 3, 8);
  },
  'Hold that right side at its current value'() {
    const [{ slope: x, miss: F }, next] = runOf({ view: 'roots', linearization: 'picard', x0: '2', m: '6' }).iterates;
    expect(next.slope).toBeCloseTo(x - F / 6, 12);
  },
  'the first tangent stays close to the true one'({ iterates }) {
    const [first, last] = [iterates[0], iterates.at(-1)].map(({ u }) => 3 * u[50] ** 2);
    expect(endsOf(iterates[0].u)).toEqual([0.5, 1]);
    expect(first / last).toBeCloseTo(1, 0);
  },

  '$N = 5$ and $h = 0.25$'({ x }, { point }) {
    expect([x.length, x[1], x.indexOf(+point) + 1]).toEqual([5, 0.25, 3]);
  },
  'that leaves $G_3 = -0.0264$'({ iterates: [{ u, system }] }) {
    expect([u[2], u[1] - 2 * u[2] + u[3], -system.rhs[2]]).toEqual([0.75, 0, expect.closeTo(-0.0264, 4)]);
  },
  '$q_3 = 3u_3^2 = 1.6875$, so the factors are $1$, $-2.105$ and $1$'({ iterates: [{ system }] }) {
    expect([...system.rows[2]]).toEqual([0, 1, -2 - 1.6875 / 16, 1, 0]);
    expect(system.rows[2][2]).toBeCloseTo(-2.105, 3);
  },
  'A row holds only a point and its two neighbours'({ iterates: [{ system }] }) {
    const held = system.rows.map((row) => [...row.keys()].filter((j) => row[j] !== 0).join(''));
    expect(held).toEqual(['0', '012', '123', '234', '4']);
  },
  'that is $|G_i|/h^2$. It falls until only *round-off* is left'({ iterates }) {
    const [{ system, residual }, { step }] = iterates;
    expect(residual).toBeCloseTo(16 * Math.max(...system.rhs.slice(1, -1).map(Math.abs)), 12);
    expect(step).toBe(Math.max(...system.solution.map(Math.abs)));
    expect(falls(iterates.slice(0, 4).map((iterate) => iterate.residual))).toBe(true);
    expect(iterates.at(-1).residual).toBeLessThan(1e-13);
  },

  'Then it stops changing, though it is not $0$'(_, scene) {
    const errors = trueErrorsOf(scene);
    expect(falls(errors.slice(0, 5))).toBe(true);
    expect(errors.at(-1) / errors.at(-4)).toBeCloseTo(1, 2);
    expect(errors.at(-1)).toBeGreaterThan(1e-5);
  },
  'that was already far below the mesh error'({ iterates }, scene) {
    const early = solve({ ...scene, tol: 1e-6 }).iterates;
    expect([scene.tol, early.length < iterates.length]).toEqual(['1e-12', true]);
    expect(distance(early.at(-1).u, iterates.at(-1).u)).toBeLessThan(trueErrorsOf(scene).at(-1) / 100);
  },
  'it is of order 2': (_, scene) => expect(orderOf(scene)).toBeCloseTo(2, 1),
  'Runge–Kutta is of order 4'(_, scene) {
    expect(orderOf(scene)).toBeCloseTo(4, 0);
    for (const integrator of ['euler', 'semi-implicit-euler'])
      expect(orderOf({ ...scene, integrator })).toBeLessThan(2.1);
  },

  'the number of right digits doubles'(run) {
    const [one, two, three] = errorsOf(run).slice(3, 6).map(Math.log10);
    expect([two / one, three / two]).toEqual([expect.closeTo(2, 0), expect.closeTo(2, 0)]);
  },
  'slope at the marked point is $11$': (_, scene) =>
    expect(runOf({ ...scene, linearization: 'newton' }).iterates[0].l).toBe(11),
  'by about the same factor'(run) {
    for (const factor of ratios(errorsOf(run).slice(1, 12))) expect(Math.abs(factor - 0.3)).toBeLessThan(0.1);
  },
  'Its first step is Newton’s; all its later lines are parallel'(run, scene) {
    const newton = runOf({ ...scene, linearization: 'newton' });
    expect(run.iterates[1].slope).toBe(newton.iterates[1].slope);
    expect(new Set(divisorsOf(run)).size).toBe(1);
    expect(falls(divisorsOf(newton))).toBe(true);
  },
  'Newton takes them on every curve, constant slope on the first, and Picard sets them to $0$'(_, scene) {
    const diagonals = (linearization) =>
      solve({ ...scene, linearization, N: 5, max: 2 }).iterates.map(({ system }) => system.rows[2][2]);
    const newton = diagonals('newton');
    expect(new Set(newton).size).toBe(3);
    expect(diagonals('constant-slope')).toEqual([newton[0], newton[0], newton[0]]);
    expect(diagonals('picard')).toEqual([-2, -2, -2]);
  },

  'it misses both dots'({ iterates: [{ u }] }) {
    expect(Math.min(Math.abs(u[0]), Math.abs(u.at(-1) - 1))).toBeGreaterThan(1);
  },
  'one step meets them for good'({ iterates }) {
    for (const { u } of iterates.slice(1)) expect(endsOf(u)).toEqual([0, expect.closeTo(1, 14)]);
  },
  'It may rise at first': ({ iterates }) => expect(iterates[1].residual).toBeGreaterThan(iterates[0].residual),
  'a second step would move nothing'({ iterates }) {
    expect(iterates.slice(2).map(({ step }) => step)).toEqual([expect.closeTo(0, 11)]);
  },
  'With five points you can read all of it': ({ iterates }) => expect(iterates[0].system.rows).toHaveLength(5),
  'soon lie on a straight line'({ iterates }) {
    const factors = ratios(iterates.slice(3, 11).map(({ u }) => distance(u, iterates.at(-1).u)));
    for (const factor of factors) expect(factor).toBeCloseTo(factors.at(-1), 2);
  },

  'starts at the left dot, but it misses the right one'({ iterates: [{ u, miss, slope, l }, next] }) {
    expect([u[0], Math.abs(miss) > 0.5, next.slope]).toEqual([0.5, true, slope - miss / l]);
  },
  'every correction is too large': (run) => expect(alternates(missesOf(run))).toBe(true),
  'flatter than the curve'(run, scene) {
    for (const slope of slopesOf(run)) {
      expect(solve({ ...scene, slope, linearization: 'newton', max: 0 }).iterates[0].l).toBeGreaterThan(1);
    }
  },
  'It has exactly one root unless it is level'(_, scene) {
    expect(judged(scene).reference).toMatchObject({ search: 'proved', solutions: [expect.anything()] });
    expect(solve({ ...scene, f: '-pi^2 u', max: 0 }).iterates[0].l).toBeCloseTo(0, 6);
  },
  'lies closer to the dashed solution': (_, scene) => expect(falls(trueErrorsOf(scene).slice(0, -1))).toBe(true),
  'it is its own tangent': ({ iterates: [first, second] }) => expect(second.l).toBeCloseTo(first.l, 12),
  'until trajectory 0 hits the right dot'(run, scene) {
    expect(Math.abs(run.iterates[0].miss)).toBeGreaterThan(1);
    expect(solve({ ...scene, slope: slopesOf(run).at(-1) }).iterates).toHaveLength(1);
  },

  'The next trajectory does, and misses by less'(run) {
    expect(endsOf(run.iterates[0].projection)).toEqual([0.5, expect.closeTo(1, 14)]);
    expect(falls(missesOf(run))).toBe(true);
  },
  'starts at $0$, and ends at minus the miss'({ iterates: [first] }) {
    expect(endsOf(bendOf(first))).toEqual([0, expect.closeTo(-first.miss, 14)]);
  },
  '$y$ is a multiple of $z$': bendIsStretchedZ,
  'it lies on the bend $y$ at every point': bendIsStretchedZ,
  'the trajectory plus a straight line'({ iterates: [first], x }) {
    expect(
      distance(
        bendOf(first),
        x.map((at) => -first.miss * at),
      ),
    ).toBeLessThan(1e-12);
  },
  'halving $h$ divides it by about $4$'({ x }, scene) {
    const gap = (N) => slopesOf(solve({ ...scene, N }))[1] - slopesOf(solve({ ...scene, N, method: 'shooting' }))[1];
    expect(x).toHaveLength(21);
    expect(gap(21) / gap(41)).toBeCloseTo(4, 0);
  },

  'the first steps of Tables 7.2 and 7.1'(run, scene) {
    expect(slopesOf(run)[1]).toBeCloseTo(paperTables['derivative-free'][1][0], 11);
    expect(slopesOf(solve({ ...scene, method: 'shooting' }))[1]).toBeCloseTo(paperTables.shooting[1][0], 11);
  },
  'always lags behind'({ iterates }, scene) {
    const divisorAt = (k, method) => solve({ ...scene, slope: iterates[k].slope, method }).iterates[0].l;
    for (let k = 1; k < 5; k++) {
      const now = divisorAt(k, 'shooting');
      expect((iterates[k].l - now) * (iterates[k].l - divisorAt(k - 1, 'shooting'))).toBeLessThan(0);
      expect(divisorAt(k, 'derivative-free')).toBeCloseTo(now, 2);
    }
  },
  'offer methods that do work': (_, scene) => expect(remedyFor(scene, 'shooting')).toBe('near'),

  'has exactly one solution'(_, scene) {
    expect(judged(scene).reference).toMatchObject({ search: 'proved', solutions: [expect.anything()] });
  },
  'The true rate here is $\\sinh(\\sqrt 6)/\\sqrt 6$'(_, scene) {
    expect(solve({ ...scene, linearization: 'newton' }).iterates[0].l).toBeCloseTo(Math.sinh(6 ** 0.5) / 6 ** 0.5, 6);
  },
  'a greater miss on the other side': (run) => expect(Math.max(...ratios(missesOf(run)))).toBeLessThan(-1),
  'Trajectory 0 stays flat at $0$': ({ iterates }) => expect(new Set(iterates[0].u)).toEqual(new Set([0])),
  'a slope that is too steep'({ iterates, ending }, scene) {
    expect(iterates[1].slope).toBeGreaterThan(judged(scene).reference.solutions[0].slope);
    expect(ending.cause.kind).toBe('infinite');
  },
  'try it with the button in the outcome': (_, scene) => expect(remedyFor(scene, 'relaxation')).toBe('near'),
  '*layer*, about $0.01$ wide at the right end'(_, scene) {
    const [{ x, u }] = judged(scene).reference.solutions;
    expect(x[u.findIndex((value) => value > 1 / Math.E)]).toBeCloseTo(0.99, 2);
  },
  'The zigzag solves the difference equations perfectly'({ iterates }, scene) {
    const { u, residual } = iterates.at(-1);
    expect(alternates(u.slice(1).map((value, i) => value - u[i]))).toBe(true);
    expect(residual).toBeLessThan(1e-10);
    expect(judged(scene).verdict.kind).toBe('coarse-mesh');
  },
  'A gentle shot and a steep one both land'(_, scene) {
    const [gentle, steep] = judged(scene)
      .reference.solutions.map(({ slope }) => slope)
      .sort((a, b) => a - b);
    expect(steep).toBeGreaterThan(4 * gentle);
    for (const slope of [gentle, steep]) expect(solve({ ...scene, slope }).iterates[0].miss).toBeCloseTo(0, 5);
  },
  'there is nothing to find, and the slopes only wander'(run, scene) {
    expect(judged(scene).reference).toMatchObject({ outcome: 'none-found', search: 'finished' });
    expect(run.ending.outcome).toBe('iteration-limit');
    expect(Math.max(...missesOf(run))).toBeLessThan(-0.2);
  },

  'When $f$ is nonlinear': (_, scene) => expect(readScene(scene).equation.linear).toBe(false),
  'Only the right dot is missed'({ iterates }) {
    for (const { u, miss } of iterates) expect(endsOf(u)).toEqual([0.5, expect.closeTo(1 + miss, 12)]);
  },
  'From curve 1 on, every curve joins both dots'({ iterates }) {
    for (const { u } of iterates.slice(1)) expect(endsOf(u)).toEqual([0.5, expect.closeTo(1, 14)]);
    expect(iterates[1].residual).toBeGreaterThan(0.1);
  },
  'take the line’s root. Newton’s line is the tangent'({ iterates }) {
    for (const { slope: x, l } of iterates) expect(l).toBeCloseTo(3 * x * x - 1, 12);
  },
  'Here $m = 6$, and the tangent’s slope is $11$'({ iterates }, scene) {
    expect([iterates[0].l, runOf({ ...scene, linearization: 'newton' }).iterates[0].l]).toEqual([6, 11]);
  },
  'All the lines are parallel to the first tangent': (run) => expect([...new Set(divisorsOf(run))]).toEqual([11]),
  'Its solution is the next curve'({ iterates: [{ u }, { u: next }], x }) {
    const line = u[50] ** 3 + 3 * u[50] ** 2 * (next[50] - u[50]);
    expect((next[49] - 2 * next[50] + next[51]) / x[1] ** 2).toBeCloseTo(line, 8);
  },
  'The rule decides only $L$'({ iterates: [{ system }] }, scene) {
    const other = solve({ ...scene, linearization: 'picard' }).iterates[0].system;
    expect(other.rhs).toEqual(system.rhs);
    expect(other.rows).not.toEqual(system.rows);
  },
  'Picard gains a fixed number of them'(run, scene) {
    const digitsOf = ({ iterates }) => iterates.map(({ u }) => -Math.log10(distance(u, iterates.at(-1).u)));
    const [newton, picard] = [run, solve({ ...scene, linearization: 'picard' })].map(digitsOf);
    expect(newton[3] / newton[2]).toBeGreaterThan(2);
    expect(picard[8] - picard[7]).toBeCloseTo(picard[5] - picard[4], 1);
  },
  'The same three rules find its root'(run, scene) {
    const ends = ['picard', 'constant-slope'].map((linearization) => solve({ ...scene, linearization, max: 200 }));
    for (const other of ends) expect(slopesOf(other).at(-1)).toBeCloseTo(slopesOf(run).at(-1), 8);
  },
  'which joins both dots. Shoot again with that curve’s slope'({ iterates: [{ projection }, next], x }) {
    expect(endsOf(projection)).toEqual([0.5, expect.closeTo(1, 12)]);
    expect(Math.abs((projection[1] - projection[0]) / x[1] - next.slope)).toBeLessThan(x[1]);
  },
  'So $y = -(E/l)\\,z$, with the slope': bendIsStretchedZ,
  'is shooting with $l = b - a$'({ iterates }) {
    for (const [k, { slope, miss }] of iterates.slice(0, -1).entries())
      expect(iterates[k + 1].slope).toBeCloseTo(slope - miss, 11);
  },
  'So the trajectory itself gives $q$'(run, scene) {
    expect(slopesOf(run)[1]).toBeCloseTo(slopesOf(solve({ ...scene, method: 'shooting' }))[1], 4);
  },
  'Raise $\\lambda$ to $4$, and there is none'(run, scene) {
    const counts = ['2', '4'].map((value) => judged({ ...scene, 'p.λ': value }).reference.solutions.length);
    expect(counts).toEqual([2, 0]);
    expect(slopesOf(solve({ ...scene, slope: 8 })).at(-1)).toBeGreaterThan(4 * slopesOf(run).at(-1));
  },
  'Three unknowns, three equations': ({ x }) => expect(x.length - 2).toBe(3),
};

// The later lessons have their claims in tests of their own.
const earlier = lessons.filter((lesson) => ![beams, cures, eigenvalues, infinite].includes(lesson));

holdToClaims(earlier, claims, (scene) => [runOf(scene), scene]);
