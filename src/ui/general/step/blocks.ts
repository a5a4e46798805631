import { entryIn } from '../../../expression/symbols';
import { symbolsOf, type Tree } from '../../../expression/tree';
import { Cubic } from '../../../numerics/general/cubic';
import { offsetsOf, totalOrder, type Layout } from '../../../numerics/general/system';
import { uniformMesh } from '../../../numerics/mesh';
import type { SystemResult } from '../../../solve/general/result';

/** Which parts of the box scheme's L can be other than 0. */
export interface BlockPattern {
  /** The mesh points whose columns of blocks are drawn. Some are left out at each `undefined`. */
  columns: (number | undefined)[];
  /** The mesh points at which the conditions' rows have a block. */
  conditions: number[];
  /** Within each block of a step. */
  entries: boolean[][];
}

/** For each entry of z, the equation that gives its derivative, or −1. */
export function equationsOfRows(layout: Layout): number[] {
  const tops = offsetsOf(layout).map((offset, i) => offset + layout.orders[i] - 1);
  return Array.from({ length: layout.size }, (_, row) => tops.indexOf(row));
}

export const entriesIn = (...trees: Tree[]): number[] =>
  trees.flatMap((tree) => [...symbolsOf(tree)].flatMap((name) => entryIn(name) ?? []));

/** ±I − hA/2 under the rule. An unknown end is a factor of every derivative. */
function blockEntries({ general: { equations, ends }, job }: SystemResult): boolean[][] {
  const inEnds = entriesIn(ends.a.tree, ends.b.tree);
  const picard = job.settings.linearization === 'picard';
  return equationsOfRows(equations).map((equation, row) => {
    const chained = equation < 0 && row < totalOrder(equations);
    const derived = equation >= 0 && !picard ? [...entriesIn(equations.highest[equation].tree), ...inEnds] : [];
    const filled = [row, ...(chained ? [row + 1, ...inEnds] : derived)];
    return equations.entries.map((_, j) => filled.includes(j));
  });
}

/** A point between mesh points is read off those around it. */
function conditionNodes({ general, job: { system, settings } }: SystemResult): number[] {
  const cubic = new Cubic(uniformMesh(system.a, system.b, settings.N));
  const named = entriesIn(...general.conditions.map(({ tree }) => tree)).map((j) => Math.floor(j / system.size));
  return [...new Set(named)].flatMap((p) => {
    const { first, count } = cubic.moveTo(system.points[p]);
    return Array.from({ length: count }, (_, i) => first + i);
  });
}

export function patternOf(result: SystemResult): BlockPattern {
  const { N } = result.job.settings;
  const conditions = conditionNodes(result);
  const shown = [...new Set([0, 1, 2, ...conditions, N - 2, N - 1])].sort((i, j) => i - j);
  const columns = shown.flatMap((node, place) => {
    const skipped = place > 0 ? node - shown[place - 1] - 1 : 0;
    return skipped === 0 ? [node] : [skipped === 1 ? node - 1 : undefined, node];
  });
  return { columns, conditions, entries: blockEntries(result) };
}
