import type { Bounds, Enclosure, Outline } from '../numerics/problem';
import { exactly, rules } from './intervals';
import { constantOf, type Step } from './steps';
import { SLOPE, UNKNOWN, VARIABLE } from './symbols';
import type { Tape } from './tape';

/** The operations that a result needs, in order, each with its place and those of three operands. */
function instructionsFor(steps: Step[], result: number): { rule: (typeof rules)['if']; places: number[] }[] {
  const needed = new Set([result]);
  const instructions = [];
  for (let i = result; i >= 0; i--) {
    const step = steps[i];
    if (!needed.has(i) || !Array.isArray(step)) continue;
    const [operation, a, b = a, c = a] = step;
    needed.add(a).add(b).add(c);
    instructions.push({ rule: rules[operation], places: [i, a, b, c] });
  }
  return instructions.reverse();
}

/** Gives a tape its meaning in interval arithmetic. It generates no code, and does little until it is asked for bounds. */
export function outlineOf(
  { steps, f, q, p, switches, shapes, cost }: Tape,
  values: ReadonlyMap<string, number>,
): Outline {
  // x, u and v have a spare place at the end if the equation does without them.
  const [xAt, uAt, vAt] = [VARIABLE, UNKNOWN, SLOPE].map((name) => [...steps, name].indexOf(name));
  const known: Bounds[] = [...steps, NaN].map((step) => exactly(constantOf(step, values)));
  const enclosureOf = (result: number): Enclosure => {
    let instructions: ReturnType<typeof instructionsFor> | undefined;
    return (x, u, v) => {
      instructions ??= instructionsFor(steps, result);
      known[xAt] = x;
      known[uAt] = u;
      known[vAt] = v;
      for (const { rule, places } of instructions)
        known[places[0]] = rule(known[places[1]], known[places[2]], known[places[3]]);
      return known[result];
    };
  };
  return {
    f: enclosureOf(f),
    q: enclosureOf(q),
    p: enclosureOf(p),
    switches: switches.map(enclosureOf),
    shapes: shapes.map(enclosureOf),
    cost,
  };
}
