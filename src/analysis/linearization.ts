import { Breakdown } from '../methods/breakdown';
import { catalog, uses } from '../methods/catalog';
import { readDiagonal } from '../methods/derivativeFree';
import { Matrix } from '../methods/matrix';
import { setupOf, type Task } from '../methods/run';
import { shooter } from '../methods/trajectory';
import { evaluateAt, type Point, type State } from '../numerics/problem';
import type { Cut } from './linearizationFrame';
import { ruleLines, takenAt, type Ruled, type Sloped } from './ruleLines';
import type { Standing } from '../solve/standings';

export type Along = keyof State;

export interface LinearizationRequest {
  /** The mesh point, by its index and its x. */
  i: number;
  x: number;
  standings: Standing[];
  k: number;
  along: Along;
  converged: boolean;
}

/** u'' = f + q (u − u_k) + p (u' − u'_k). Its slope is the one of q and p that is drawn. */
export interface RuleLine extends Sloped {
  q: number;
  p: number;
}

export interface Lines extends Ruled {
  along: Along;
  here: Point;
  lines: RuleLine[];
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

/** f against u or u' at one mesh point, with each rule's line through iterate k. */
export function linearization(task: Task, request: LinearizationRequest): Linearization {
  const { i, x, standings, k, along, converged } = request;
  const { equation } = task.problem;
  const { method, linearization: rule } = task.settings;
  const points = standings.map(({ u, v }) => evaluateAt(equation.fqp, x, u, v));
  const cuts = standings.map(({ u, v, spread }, j): Cut => ({
    g: (at) => evaluateAt(equation.f, x, along === 'u' ? at : u, along === 'v' ? at : v).f,
    at: standings[j][along],
    f: points[j].f,
    slope: slopeAlong(along, points[j]),
    spread: spread[along],
    whole: Number.isFinite(u + v),
  }));
  if (!cuts.at(k)?.whole) return { kind: 'unreached' };

  const q = catalog[method].rate === 'newton' ? estimatedQ(task, standings[k].slope ?? NaN, i) : undefined;
  const estimate = q === undefined ? undefined : slopeAlong(along, { q, p: 0 });
  const depends = equation.mentions[along];
  const ruled = ruleLines(
    { cuts, converged, depends, rule: uses(method, 'linearization') ? rule : undefined, estimate },
    k,
  );
  const lines = ruled.lines.map((line): RuleLine => {
    const terms = line.name === 'estimate' ? { q, p: 0 } : points[takenAt(line.name, k)];
    return { ...line, q: terms?.q ?? 0, p: terms?.p ?? 0 };
  });
  return { ...ruled, along, here: points[k], lines };
}
