import { recorder, type Program } from '../../expression/steps';
import { entrySymbol as z, VARIABLE as t } from '../../expression/symbols';
import type { Operation } from '../../expression/tree';
import { searchSystem } from '../../reference/general/search';
import type { SystemSource } from '../../scene/general/job';
import { searchedOf } from '../../solve/general/instantiate';
import { tape } from '../warmUpTape';

type Formula = number | string | [Operation, ...Formula[]];
/** A formula, and its derivative by the one entry that it depends on. */
type Row = [value: Formula, entry: number, slope: Formula];

const times = (a: Formula, b: Formula): Formula => ['multiply', a, b];
const steep = (entry: number): Row => [
  times(6, ['sinh', times(5, z(entry))]),
  entry,
  times(30, ['cosh', times(5, z(entry))]),
];
const driven = (entry: number): Row => [['add', times(40, z(entry)), t], entry, 40];
const swinging: Row = [['unaryMinus', ['sin', z(0)]], 0, ['unaryMinus', ['cos', z(0)]]];

/** Between them these reach what a first solution usually takes: layers, damping, several unknowns, an unknown end. */
const problems: { orders: number[]; tops: Row[]; linear?: boolean; unknownEnd?: boolean }[] = [
  { orders: [4], tops: [[['add', times(900, z(2)), ['cos', ['divide', t, 0.11]]], 2, 900]], linear: true },
  { orders: [1, 1], tops: [driven(1), driven(0)], linear: true },
  { orders: [3], tops: [[['subtract', times(20, ['pow', z(1), 2]), 9], 1, times(40, z(1))]] },
  { orders: [2, 2], tops: [steep(0), steep(2)] },
  { orders: [2, 1], tops: [swinging, swinging], unknownEnd: true },
];

/** With its Jacobian, if that has a `width`. */
function programOf(rows: Row[], width = 0): Program {
  const { steps, place } = recorder();
  const emit = (formula: Formula): number => {
    if (!Array.isArray(formula)) return place(formula);
    const [operation, ...operands] = formula;
    return place([operation, ...operands.map(emit)]);
  };
  const jacobian = rows.flatMap(([, entry, slope]) =>
    Array.from({ length: width }, (_, j) => (j === entry ? emit(slope) : undefined)),
  );
  return { steps, values: rows.map(([value]) => emit(value)), jacobian };
}

function sourceOf({ orders, tops, linear = false, unknownEnd = false }: (typeof problems)[number]): SystemSource {
  const size = orders.reduce((sum, order) => sum + order, Number(unknownEnd));
  // The first and second entries at a, then the first and third at b.
  const conditions = [0, size, 1, size + 2].map((j): Row => [['subtract', z(j), j === 0 ? 0.1 : 0.9], j, 1]);
  const ends: Row[] = [
    [0, 0, 0],
    [z(size - 1), size - 1, 1],
  ];
  const b = unknownEnd || orders.length === 1 ? 1 : 1.1;
  const frame = { orders, size, a: 0, b, points: [0, b], fixed: [], constants: unknownEnd ? [0.7] : [], linear };
  return {
    ...frame,
    f: programOf(tops),
    fz: programOf(tops, size),
    g: programOf(conditions.slice(0, size), 2 * size),
    ends: unknownEnd ? programOf(ends, size) : undefined,
    tape,
    values: new Map(),
  };
}

const ROUNDS = 40;

/** Throwaway problems, to be solved while there is nothing else to do. Cold, the engine runs the solver far slower. */
export function* warmingUp(): Generator<void> {
  const sources = problems.map(sourceOf);
  for (let round = 0; round < ROUNDS; round++) {
    for (const source of sources) {
      // Cloned, so that it has the shape of a request's problem.
      const steps = searchSystem(searchedOf(structuredClone(source)).system, { quick: true });
      while (!steps.next().done) yield;
      yield;
    }
  }
}
