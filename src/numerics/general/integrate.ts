import type { Steps } from '../dormandPrince';
import { isAdaptive, type FixedStepName, type IntegratorName } from '../integrators';
import type { Mesh } from '../mesh';
import { adaptiveSteps } from './adaptiveSteps';
import { allFinite } from './firstOrder';
import { steppers, type Flow } from './rungeKutta';

/** Where an integration goes, and how. */
export interface Route {
  mesh: Mesh;
  /** The t at which all of y is wanted: rising, from one end of the mesh to the other. */
  points: number[];
  integrator: IntegratorName;
  rtol: number;
  /** How many of y's first entries are wanted at every mesh point. */
  kept: number;
  /** Where steps adapt: how many times the error of z the columns of Z may have. */
  slack: number;
  /** Where steps adapt: a size for each entry of z, against which its error counts while its own is smaller. */
  sizes?: ArrayLike<number>;
}

export interface Track {
  /** The kept entries at the mesh points. NaN where it did not get. */
  columns: Float64Array[];
  /** y at the points that it reached. */
  atPoints: Float64Array[];
  steps?: Steps;
  /** Where it gave up, if it did: a value was not finite, or steps that adapt shrank to round-off or were used up. */
  stop?: { why: 'not-finite' | 'vanished' | 'used-up'; t: number; y: Float64Array };
}

/** A point between two mesh points gets a shorter step of its own, which keeps the integrator's order. */
function fixedSteps(name: FixedStepName, flow: Flow, y: Float64Array, { mesh, points }: Route, track: Track): void {
  const { x, N } = mesh;
  const { columns, atPoints } = track;
  const step = steppers[name](flow, y.length);
  for (let i = 1; i < N; i++) {
    while (points[atPoints.length] < x[i]) {
      const there = y.slice();
      if (points[atPoints.length] > x[i - 1]) step(x[i - 1], points[atPoints.length], there);
      atPoints.push(there);
    }
    step(x[i - 1], x[i], y);
    if (!allFinite(y)) {
      track.stop = { why: 'not-finite', t: x[i], y };
      return;
    }
    for (let c = 0; c < columns.length; c++) columns[c][i] = y[c];
  }
  atPoints.push(y);
}

/** Follows a flow from `start` at the mesh's first point. */
export function integrateFlow(flow: Flow, start: Float64Array, route: Route): Track {
  const { integrator, mesh, kept } = route;
  const columns = Array.from({ length: kept }, (_, c) => new Float64Array(mesh.N).fill(NaN).fill(start[c], 0, 1));
  const track: Track = { columns, atPoints: [start] };
  if (isAdaptive(integrator)) adaptiveSteps(flow, start.slice(), route, track);
  else fixedSteps(integrator, flow, start.slice(), route, track);
  return track;
}
