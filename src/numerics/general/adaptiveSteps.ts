import { DENSE, ERROR, NODES, STAGES } from '../butcherTable';
import { leastShareOf, MOST_STEPS, nextRung, shareAt } from '../dormandPrince';
import type { Route, Track } from './integrate';
import { Stages, type Flow } from './rungeKutta';

/** An entry that leaves 0 has no size yet. It gets this share of what its first rate would bring about. */
export const FIRST_SIZE = 1e-4;

/** Dormand and Prince's pair. Each entry's error counts against its own largest size so far, so units do not matter. */
export function adaptiveSteps(flow: Flow, y: Float64Array, route: Route, track: Track): void {
  const { mesh, points, rtol, slack } = route;
  const { x, N } = mesh;
  const { columns, atPoints } = track;
  const length = x[N - 1] - x[0];
  const leastShare = leastShareOf(x[0], x[N - 1]);
  const stages = new Stages(flow, { nodes: NODES, stages: STAGES }, y.length);
  const { k, at: next } = stages;
  const sizes = y.map((value, c) => Math.max(Math.abs(value), route.sizes?.[c] ?? 0));
  const steps = (track.steps = { count: 0, rejected: 0 });
  let from = x[0];
  let h = NaN;

  /** The step's error over what is allowed. */
  function excessOfStep(): number {
    let excess = 0;
    for (let c = 0; c < y.length; c++) {
      for (let s = 0; sizes[c] === 0 && s < k.length; s++)
        if (Number.isFinite(k[s][c])) sizes[c] = FIRST_SIZE * length * Math.abs(k[s][c]);
      const allowed = (c < flow.chained.length ? rtol : slack * rtol) * Math.max(sizes[c], Math.abs(next[c]));
      excess = Math.max(excess, allowed === Infinity ? NaN : Math.abs(h * stages.weighted(ERROR, c)) / (allowed || 1));
    }
    return excess;
  }

  /** Entry c of y anywhere within the step. */
  function dense(c: number, at: number): number {
    const t = (at - from) / h;
    const rise = next[c] - y[c];
    const bend = h * k[0][c] - rise;
    const twist = rise - h * k[6][c] - bend + (1 - t) * h * stages.weighted(DENSE, c);
    return y[c] + t * (rise + (1 - t) * (bend + t * twist));
  }

  flow.rate(from, y, k[0]);
  for (let i = 1, rung = 0; i < N;) {
    const share = shareAt(rung);
    if (share < leastShare || steps.count + steps.rejected === MOST_STEPS) {
      track.stop = { why: share < leastShare ? 'vanished' : 'used-up', t: from, y };
      return;
    }
    // A little stretch leaves no sliver for a last step.
    const to = x[N - 1] - from <= 1.01 * share * length ? x[N - 1] : from + share * length;
    h = to - from;
    stages.take(from, to, y, 1);
    const excess = excessOfStep();
    rung = nextRung(rung, excess);
    if (!(excess <= 1)) {
      steps.rejected++;
      continue;
    }
    for (; i < N && x[i] <= to; i++) for (let c = 0; c < columns.length; c++) columns[c][i] = dense(c, x[i]);
    while (points[atPoints.length] <= to) atPoints.push(y.map((_, c) => dense(c, points[atPoints.length])));
    for (let c = 0; c < y.length; c++) sizes[c] = Math.max(sizes[c], Math.abs(next[c]));
    y.set(next);
    k[0].set(k[6]);
    from = to;
    steps.count++;
  }
}
