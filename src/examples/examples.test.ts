import { expect, test } from 'vitest';
import { alternates, falls, missesOf, endsOf, slopesOf } from '../../tests/claims';
import { paperTables } from '../../tests/paper';
import { judged } from '../../tests/say';
import { distance, solve } from '../../tests/solve';
import { sliceOf } from '../solve/slice';
import { examples } from './examples';

/** A piece of each sentence, and what the example's run must show for that to be true. */
const claims = {
  'each later one fits the equation better'({ iterates }) {
    for (const { u } of iterates.slice(1)) expect(endsOf(u)).toEqual([0, expect.closeTo(1, 14)]);
    expect(falls(iterates.slice(1).map(({ residual }) => residual))).toBe(true);
  },
  'each misses the far end by less'({ iterates }) {
    for (const { u } of iterates) expect(u[0]).toBe(0);
    expect(falls(missesOf({ iterates }))).toBe(true);
  },
  'digit for digit'({ iterates }) {
    const printed = iterates.map(({ slope, miss }) => [slope, miss].map((value) => Number(value.toFixed(15))));
    expect(printed).toEqual(paperTables.shooting);
  },
  'Nearly the same slopes'(run) {
    expect(slopesOf(run)).toEqual(paperTables.shooting.map(([slope]) => expect.closeTo(slope, 4)));
  },
  'The whole linear system is written out'({ iterates }) {
    for (const { system } of iterates) expect(system.rows).toHaveLength(5);
  },
  'close in from both sides'(run) {
    expect([alternates(missesOf(run)), falls(missesOf(run))]).toEqual([true, true]);
  },
  'bends to meet both ends'({ iterates, x }) {
    iterates.slice(0, -1).forEach(({ projection: u }, k) => {
      expect(endsOf(u)).toEqual([0, expect.closeTo(1, 14)]);
      expect((-3 * u[0] + 4 * u[1] - u[2]) / (2 * x[1])).toBeCloseTo(iterates[k + 1].slope, 2);
    });
  },
  'come together as λ grows'(_, vary) {
    const gaps = [1, 3, 3.5]
      .map((λ) => vary({ 'p.λ': λ }).reference.solutions)
      .map(([one, two]) => one.slope - two.slope);
    expect(falls(gaps)).toBe(true);
    expect(vary({ 'p.λ': 3.6 }).reference.outcome).toBe('none-found');
  },
  'it may rest, or swing either way'(_, vary) {
    const signs = vary({}).reference.solutions.map(({ slope }) => Math.round(slope / 1.6) + 0);
    expect(signs.sort()).toEqual([-1, 0, 1]);
  },
  'only a third too steep'({ iterates, ending }, vary) {
    const relaxed = vary({ method: 'relaxation' });
    expect(iterates[0].slope / relaxed.reference.solutions[0].slope).toBeCloseTo(4 / 3, 1);
    expect([ending.cause.kind, relaxed.verdict.kind]).toEqual(['infinite', 'near']);
  },
  'the starting slope decides'(run, vary) {
    const other = vary({ slope: -5 });
    expect(other.verdict.kind).toBe('near');
    expect(slopesOf(run).at(-1) - slopesOf(other.history).at(-1)).toBeGreaterThan(1);
  },
  'from two initial value solutions'({ iterates }) {
    for (const { u, parts } of iterates.slice(1)) {
      const sum = parts.particular.map((w, i) => w + parts.weight * parts.homogeneous[i]);
      expect(distance(u, sum)).toBeLessThan(1e-14);
    }
  },
  'a zigzag that solves the difference equations'({ iterates }) {
    const { u, residual } = iterates.at(-1);
    expect(alternates(u.slice(1).map((value, i) => value - u[i]))).toBe(true);
    expect(residual).toBeLessThan(1e-10);
  },
  'the condition there is on the slope'(_, vary) {
    expect(sliceOf(vary({})).right).toMatchObject({ value: undefined, target: 0 });
  },
  'where shooting would have to start'(_, vary) {
    expect(vary({ method: 'shooting' }).history.ending).toMatchObject({ outcome: 'undefined', singularEnd: true });
  },
  'every step makes the miss larger'(run) {
    expect(falls(missesOf(run).reverse())).toBe(true);
  },
  'ends at the same height'(run) {
    expect(missesOf(run)).toEqual([expect.closeTo(-1, 6), expect.closeTo(-1, 6)]);
  },
  'Five solutions'(_, vary) {
    expect(vary({}).reference.solutions).toHaveLength(5);
  },
  'until the mesh can no longer hold it'(_, vary) {
    const runs = [0.1, 0.02, 0.002].map((ε) => vary({ 'p.ε': ε }));
    const steepest = ({ x, u }) => Math.max(...u.slice(1).map((value, i) => (value - u[i]) / (x[i + 1] - x[i])));
    expect(falls(runs.map(({ reference }) => 1 / steepest(reference.solutions[0])))).toBe(true);
    expect(runs.map(({ verdict }) => verdict?.kind === 'near')).toEqual([true, true, false]);
    expect(runs[0].reading.parameters[0].range.low).toBeLessThan(0.002);
  },
  'six short ones stay tame, and their gaps close'({ iterates }, vary) {
    expect(vary({ method: 'shooting' }).history.ending.cause.kind).toBe('infinite');
    expect(iterates[0].segments.joints).toHaveLength(6);
    expect(falls(iterates.map(({ segments }) => Math.max(...segments.gaps.map(Math.abs))))).toBe(true);
  },
  'so it is halved until the miss shrinks'(run, vary) {
    const { ending, iterates } = vary({ damping: 'none' }).history;
    expect([ending.cause.kind, iterates.length, run.iterates[0].damping.share]).toEqual(['infinite', 2, 0.25]);
    expect(falls(missesOf(run))).toBe(true);
  },
  'it swings wide near the ends'({ iterates }, vary) {
    expect(iterates.at(-1).residual).toBeLessThan(1e-10);
    const [tame, wild] = ['chebyshev', 'uniform'].map((points) => {
      const { x, residuals } = vary({ points }).finding.collocation;
      return Math.max(
        ...residuals
          .at(-1)
          .filter((_, i) => Math.abs(x[i]) > 0.85)
          .map(Math.abs),
      );
    });
    expect(wild).toBeGreaterThan(100 * tame);
  },
  'a sum of seven hat functions': ({ iterates }) =>
    expect(iterates.map(({ u }) => u.length)).toEqual(iterates.map(() => 7)),
  'The last two misses stand in'({ iterates: [, one, two] }) {
    expect(two.l).toBe((two.miss - one.miss) / (two.slope - one.slope));
  },
};

test.each(examples)('$title does what it says', ({ scene, watch, outcome = 'converged', solutions }) => {
  const { history, reference, verdict } = judged(scene);
  expect(history.ending.outcome).toBe(outcome);
  if (outcome === 'converged') expect(verdict.kind).toBe(watch.includes('zigzag') ? 'coarse-mesh' : 'near');
  if (solutions !== undefined) expect(reference.solutions).toHaveLength(solutions);
  const piece = Object.keys(claims).find((piece) => watch.includes(piece));
  expect(piece, 'The sentence needs a claim.').toBeDefined();
  claims[piece](history, (change) => judged({ ...scene, ...change }));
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
