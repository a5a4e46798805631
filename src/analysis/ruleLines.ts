import { rules, type RuleName } from '../methods/rules';
import { graphOf, hasCorner, ROUND_OFF, type Graph, type Range } from './graph';
import { rangesOf, type Cut } from './linearizationFrame';

/** A rule's, or the one whose q the derivative-free method reads off its trajectory. */
export type LineName = RuleName | 'estimate';

/** A slope that does not exist is not finite. */
export interface Sloped {
  name: LineName;
  slope: number;
}

/** What f is like as a function of the variable drawn. "Straight" holds for the range drawn. */
export type Shape = 'undefined' | 'independent' | 'no-slope' | 'corner' | 'straight' | 'curved';

/** A right side f against one variable, with each rule's line through iterate k, which is at (`at`, `f`). */
export interface Ruled {
  kind: 'lines';
  across: Range;
  height: Range;
  graph: Graph;
  shape: Shape;
  at: number;
  f: number;
  lines: Sloped[];
  /** The line that the method uses, if it uses any. */
  own?: LineName;
  /** Iterate 0, once it is behind. It has a graph of its own if what is held has changed f. */
  first?: { at: number; f: number; slope: number; graph?: Graph };
  /** The graph and the method's line at the next iterate's value. They are not `apart` if round-off may be all. */
  next?: { at: number; f: number; line: number; apart: boolean };
}

export interface Run {
  /** One for each iterate. */
  cuts: Cut[];
  converged: boolean;
  /** Whether f mentions the variable drawn. */
  depends: boolean;
  /** The method's rule if it takes one, or the slope that it estimates instead. */
  rule?: RuleName;
  estimate?: number;
}

/** The iterate whose derivatives a rule uses at iteration k, or −1 for none. */
export const takenAt = (rule: RuleName, k: number): number =>
  Array.from({ length: k + 1 }, (_, j) => rules[rule](j)).lastIndexOf(true);

function shapeOf({ at, f, slope, g }: Cut, graph: Graph, [low, high]: Range): Shape {
  if (!Number.isFinite(slope)) return 'no-slope';
  if (hasCorner(g, at, high - low)) return 'corner';
  const onTangent = (value: number, j: number): boolean =>
    Math.abs(value - f - slope * (graph.at[j] - at)) <=
    ROUND_OFF * (Math.abs(f) + Math.abs(slope) * (Math.abs(graph.at[j]) + Math.abs(at)));
  return graph.values.every(onTangent) ? 'straight' : 'curved';
}

function firstOf({ at, f, slope, g }: Cut, now: Graph, across: Range): Ruled['first'] {
  const then = graphOf(g, across);
  const moved = then.values.some((value, j) => !Object.is(value, now.values[j]));
  return { at, f, slope, graph: moved ? then : undefined };
}

function nextOf(here: Cut, at: number, slope: number): Ruled['next'] {
  const line = here.f + slope * (at - here.at);
  const f = here.g(at);
  const noise = ROUND_OFF * (Math.abs(here.f) + Math.abs(slope * at) + Math.abs(here.slope * at));
  return Number.isFinite(line) ? { at, f, line, apart: Math.abs(line - f) > noise } : undefined;
}

/** Iterate k is whole. */
export function ruleLines({ cuts, converged, depends, rule, estimate }: Run, k: number): Ruled {
  const here = cuts[k];
  const slopeOf = (name: RuleName, j: number): number => cuts[takenAt(name, j)]?.slope ?? 0;
  const landings = rule ? cuts.slice(1).map((next, j) => cuts[j].f + slopeOf(rule, j) * (next.at - cuts[j].at)) : [];
  const { across, height } = rangesOf(cuts, k, converged, landings);
  const graph = graphOf(here.g, across);
  const lines = (Object.keys(rules) as RuleName[]).map((name): Sloped => ({ name, slope: slopeOf(name, k) }));
  if (estimate !== undefined) lines.push({ name: 'estimate', slope: estimate });
  const own = lines.find(({ name }) => name === (rule ?? 'estimate'));
  const shape = depends ? shapeOf(here, graph, across) : 'independent';
  return {
    kind: 'lines',
    across,
    height,
    graph,
    shape: Number.isFinite(here.f) ? shape : 'undefined',
    at: here.at,
    f: here.f,
    lines,
    own: own?.name,
    first: k > 0 ? firstOf(cuts[0], graph, across) : undefined,
    next: own && nextOf(here, cuts.at(k + 1)?.at ?? NaN, own.slope),
  };
}
