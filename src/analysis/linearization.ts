import { Breakdown } from '../methods/breakdown';
import { catalog, uses } from '../methods/catalog';
import { readDiagonal } from '../methods/derivativeFree';
import { Matrix } from '../methods/matrix';
import { rules, type RuleName } from '../methods/rules';
import { setupOf, type Task } from '../methods/run';
import { shooter } from '../methods/trajectory';
import { evaluateAt, type Point } from '../numerics/problem';
import { graphOf, hasCorner, ROUND_OFF, type Graph, type Range } from './graph';
import { rangesOf, type Along, type Section } from './linearizationFrame';
import type { Standing } from '../solve/standings';

export interface LinearizationRequest {
  /** The mesh point, by its index and its x. */
  i: number;
  x: number;
  standings: Standing[];
  k: number;
  along: Along;
  converged: boolean;
}

/** A rule's, or the one whose q the derivative-free method reads off its trajectory. */
export type LineName = RuleName | 'estimate';

/** u'' = f + q (u − u_k) + p (u' − u'_k). A q or p that does not exist is not finite. */
export interface RuleLine {
  name: LineName;
  q: number;
  p: number;
  /** The one of the two that is drawn. */
  slope: number;
}

/** What f is like as a function of the variable drawn. "Straight" holds for the range drawn. */
export type Shape = 'undefined' | 'independent' | 'no-slope' | 'corner' | 'straight' | 'curved';

export interface Lines {
  kind: 'lines';
  along: Along;
  across: Range;
  height: Range;
  graph: Graph;
  shape: Shape;
  here: Point;
  lines: RuleLine[];
  /** The line that the method uses, if it uses any. */
  own?: LineName;
  /** Iterate 0, once it is behind. It has a graph of its own if the variable that is held has changed f. */
  first?: { at: number; f: number; slope: number; graph?: Graph };
  /** The graph and the method's line at the next iterate's value. They are not `apart` if round-off may be all. */
  next?: { at: number; f: number; line: number; apart: boolean };
}

export type Linearization = Lines | { kind: 'unreached' };

const slopeAlong = (along: Along, { q, p }: { q: number; p: number }): number => (along === 'u' ? q : p);

/** The q in row i of the derivative-free method's matrix (60), if the shot gave it one. */
function estimatedQ(task: Task, slope: number, i: number): number | undefined {
  const setup = setupOf(task);
  const L = new Matrix(task.problem, setup);
  try {
    readDiagonal(L, shooter(task.problem, setup)(task.problem.equation.f, slope));
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
  return -(L.diagonal[i] + 2) / setup.mesh.h ** 2;
}

function shapeOf(g: (at: number) => number, { at, values }: Graph, here: Point, along: Along): Shape {
  const slope = slopeAlong(along, here);
  if (!Number.isFinite(slope)) return 'no-slope';
  if (hasCorner(g, here[along], at[at.length - 1] - at[0])) return 'corner';
  const onTangent = (value: number, j: number): boolean =>
    Math.abs(value - here.f - slope * (at[j] - here[along])) <=
    ROUND_OFF * (Math.abs(here.f) + Math.abs(slope) * (Math.abs(at[j]) + Math.abs(here[along])));
  return values.every(onTangent) ? 'straight' : 'curved';
}

/** f against u or u' at one mesh point, with each rule's line through iterate k. */
export function linearization(task: Task, request: LinearizationRequest): Linearization {
  const { i, x, standings, k, along, converged } = request;
  const { equation } = task.problem;
  const { method, linearization: rule } = task.settings;
  const standing = standings.at(k);
  if (!standing || !Number.isFinite(standing.u + standing.v)) return { kind: 'unreached' };

  const section: Section = (held) => (at) =>
    evaluateAt(equation.f, x, along === 'u' ? at : held.u, along === 'v' ? at : held.v).f;
  const pointOf = (j: number): Point => evaluateAt(equation.fqp, x, standings[j].u, standings[j].v);
  const here = pointOf(k);
  const g = section(here);
  const lineOf = (name: LineName, { q, p }: { q: number; p: number }): RuleLine => ({
    name,
    q,
    p,
    slope: slopeAlong(along, { q, p }),
  });
  function ruleLine(name: RuleName, at: number): RuleLine {
    const takenAt = standings.findLastIndex((_, j) => j <= at && rules[name](j));
    return lineOf(name, takenAt < 0 ? { q: 0, p: 0 } : pointOf(takenAt));
  }
  const landings = (uses(method, 'linearization') ? standings.slice(1) : []).map(
    (next, j) => pointOf(j).f + ruleLine(rule, j).slope * (next[along] - standings[j][along]),
  );
  const { across, height } = rangesOf(section, along, standings, k, converged, landings);
  const graph = graphOf(g, across);

  const lines = (Object.keys(rules) as RuleName[]).map((name) => ruleLine(name, k));
  const estimates = catalog[method].rate === 'newton';
  const q = estimates ? estimatedQ(task, standing.slope ?? NaN, i) : undefined;
  if (q !== undefined) lines.push(lineOf('estimate', { q, p: 0 }));
  const own = lines.find(({ name }) => name === (uses(method, 'linearization') ? rule : 'estimate'));

  function firstOf(start: Point): Lines['first'] {
    const then = graphOf(section(start), across);
    const moved = then.values.some((value, j) => !Object.is(value, graph.values[j]));
    return { at: start[along], f: start.f, slope: slopeAlong(along, start), graph: moved ? then : undefined };
  }

  function nextOf(at: number, slope: number): Lines['next'] {
    const line = here.f + slope * (at - here[along]);
    const noise = ROUND_OFF * (Math.abs(here.f) + Math.abs(slope * at) + Math.abs(slopeAlong(along, here) * at));
    return Number.isFinite(line) ? { at, f: g(at), line, apart: Math.abs(line - g(at)) > noise } : undefined;
  }

  const shape = equation.mentions[along] ? shapeOf(g, graph, here, along) : 'independent';
  return {
    kind: 'lines',
    along,
    across,
    height,
    graph,
    shape: Number.isFinite(here.f) ? shape : 'undefined',
    here,
    lines,
    own: own?.name,
    first: k > 0 ? firstOf(pointOf(0)) : undefined,
    next: own && nextOf(standings.at(k + 1)?.[along] ?? NaN, own.slope),
  };
}
