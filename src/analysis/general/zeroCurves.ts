export type Pair = [number, number];

/** Curves through points, with NaN between one and the next. */
export interface Strokes {
  x: number[];
  y: number[];
}

/** Where a function of two numbers changes sign on a grid. */
export type SignChanges =
  /** At `leaps` it does so without coming down to 0, as at a pole or a jump. */
  | { kind: 'curves'; zeros: Strokes; leaps: Strokes }
  /** It is 0 at every node that has a value, or changes sign too often for the grid to follow. */
  | { kind: 'zero' | 'tangled' };

/** `values[j][i]` is at (x[i], y[j]), and NaN where there is none. */
export interface Grid {
  x: number[];
  y: number[];
  values: number[][];
}

interface Sample {
  at: Pair;
  value: number;
}

interface Crossing {
  at: Pair;
  isZero: boolean;
  neighbours: Crossing[];
}

/** Signs that fall at random change along half of the edges. With this share, curves are a few cells apart. */
const TANGLED = 0.2;
/** From a cell down to the round-off of the range. */
const MOST_HALVINGS = 44;
/** A function is straight across a bracket once so many halvings in a row each halve its rise, to within `slack`. */
const STRAIGHT = { halvings: 6, slack: 0.1 };
/** A function that is flat or upright at its zero is never straight. It must fall to this share of its smaller end. */
const FALLEN = 1e-4;
/** How often an edge is halved toward a place without values. Zeros hide beside those. */
const BORDER_HALVINGS = 6;

const isAbove = ({ value }: Sample): boolean => value > 0;

function between(one: Sample, other: Sample, share: number): Pair {
  return [one.at[0] + share * (other.at[0] - one.at[0]), one.at[1] + share * (other.at[1] - one.at[1])];
}

/** Follows a change of sign by bisection, until it shows whether the function passes through 0. */
function crossingIn(middleOf: (one: Sample, other: Sample) => Sample, from: Sample, to: Sample): Crossing | undefined {
  const fallen = FALLEN * Math.min(Math.abs(from.value), Math.abs(to.value));
  let one = from;
  let other = to;
  for (let halvings = 0, straight = 0; halvings < MOST_HALVINGS; halvings++) {
    const rise = Math.abs(other.value - one.value);
    if (fallen === 0 || rise <= fallen || straight === STRAIGHT.halvings)
      return { at: between(one, other, Math.abs(one.value) / rise), isZero: true, neighbours: [] };
    const middle = middleOf(one, other);
    if (Number.isNaN(middle.value)) return undefined;
    if (isAbove(middle) === isAbove(one)) one = middle;
    else other = middle;
    straight = Math.abs(Math.abs(other.value - one.value) / rise - 0.5) <= STRAIGHT.slack ? straight + 1 : 0;
  }
  return { at: one.at, isZero: false, neighbours: [] };
}

function crossingOn(at: (place: Pair) => number, [from, to]: Sample[]): Crossing | undefined {
  const middleOf = (one: Sample, other: Sample): Sample => {
    const place = between(one, other, 0.5);
    return { at: place, value: at(place) };
  };
  let [known, far] = Number.isNaN(from.value) ? [to, from] : [from, to];
  if (Number.isNaN(known.value)) return undefined;
  for (let halvings = 0; Number.isNaN(far.value); halvings++) {
    if (halvings === BORDER_HALVINGS) return undefined;
    const middle = middleOf(known, far);
    if (!Number.isNaN(middle.value) && isAbove(middle) === isAbove(known)) known = middle;
    else far = middle;
  }
  return isAbove(known) === isAbove(far) ? undefined : crossingIn(middleOf, known, far);
}

function join(one: Crossing, other: Crossing): void {
  if (one.isZero !== other.isZero) return;
  one.neighbours.push(other);
  other.neighbours.push(one);
}

/** Open curves are walked from an end, so that each is one stroke. */
function strokesOf(crossings: Crossing[]): Strokes {
  const strokes: Strokes = { x: [], y: [] };
  const drawn = new Set<Crossing>();
  for (const start of [1, 2].flatMap((count) => crossings.filter(({ neighbours }) => neighbours.length === count))) {
    if (drawn.has(start)) continue;
    const path: Pair[] = [];
    for (let next: Crossing | undefined = start; next; next = next.neighbours.find((other) => !drawn.has(other))) {
      drawn.add(next);
      path.push(next.at);
    }
    for (const [x, y] of [...path, ...(start.neighbours.length === 2 ? [start.at] : []), [NaN, NaN]]) {
      strokes.x.push(x);
      strokes.y.push(y);
    }
  }
  return strokes;
}

/** Marching squares, with each crossing of an edge confirmed on the function `at` itself. It pauses at each edge. */
export function* signChanges(at: (place: Pair) => number, { x, y, values }: Grid): Generator<undefined, SignChanges> {
  const nodes = values.map((row, j) => row.map((value, i): Sample => ({ at: [x[i], y[j]], value })));
  const level = nodes.map((row) => row.slice(1).map((node, i) => [row[i], node]));
  const upright = nodes.slice(1).map((row, j) => row.map((node, i) => [nodes[j][i], node]));
  const edges = [...level, ...upright].flat();
  const known = values.flat().filter((value) => !Number.isNaN(value));
  if (known.length > 0 && known.every((value) => value === 0)) return { kind: 'zero' };
  const changing = edges.filter(([from, to]) => Math.sign(from.value) * Math.sign(to.value) < 0);
  if (changing.length > TANGLED * edges.length) return { kind: 'tangled' };

  const crossings = new Map<Sample[], Crossing>();
  for (const edge of edges) {
    const crossing = crossingOn(at, edge);
    if (crossing) crossings.set(edge, crossing);
    yield;
  }
  for (let j = 0; j + 1 < y.length; j++) {
    for (let i = 0; i + 1 < x.length; i++) {
      const around = [level[j][i], upright[j][i + 1], level[j + 1][i], upright[j][i]];
      const found = around.flatMap((edge) => crossings.get(edge) ?? []);
      if (found.length === 2) join(found[0], found[1]);
      if (found.length !== 4) continue;
      // In a saddle, the curves cut off the two corners whose sign the centre does not have.
      const [bottom, right, top, left] = found;
      const reachesCorner = at(between(nodes[j][i], nodes[j + 1][i + 1], 0.5)) > 0 === isAbove(nodes[j][i]);
      join(bottom, reachesCorner ? right : left);
      join(top, reachesCorner ? left : right);
    }
  }
  const ofKind = (isZero: boolean): Strokes => strokesOf([...crossings.values()].filter((c) => c.isZero === isZero));
  return { kind: 'curves', zeros: ofKind(true), leaps: ofKind(false) };
}
