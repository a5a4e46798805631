/** A sum under this share of its terms is 0, to within their round-off. */
const CANCELLED = 64 * Number.EPSILON;

/**
 * Solves as many of the equations as it can, with the earliest columns that will do, and leaves the other unknowns 0.
 * `terms` holds the size of what each entry was summed from. An entry is judged against that, so units do not matter.
 */
export function eliminate(
  matrix: number[][],
  rhs: number[],
  terms = matrix.map((row) => row.map(Math.abs)),
): { solution: number[]; rank: number } {
  const width = matrix[0]?.length ?? 0;
  const open = matrix.map((row, i) => ({
    entries: [...row, rhs[i]],
    terms: [...terms[i]],
    size: Math.max(...terms[i]),
  }));
  const pivots: { j: number; entries: number[] }[] = [];
  for (let j = 0; j < width; j++) {
    const usable = open.filter(({ entries, terms }) => Math.abs(entries[j]) > CANCELLED * terms[j]);
    const [pivot] = usable.sort((p, q) => Math.abs(q.entries[j]) / q.size - Math.abs(p.entries[j]) / p.size);
    if (!pivot) continue;
    open.splice(open.indexOf(pivot), 1);
    pivots.unshift({ j, entries: pivot.entries });
    for (const row of usable.slice(1)) {
      const factor = row.entries[j] / pivot.entries[j];
      for (let c = j; c <= width; c++) row.entries[c] -= factor * pivot.entries[c];
      for (let c = j; c < width; c++) row.terms[c] = Math.max(row.terms[c], Math.abs(factor) * pivot.terms[c]);
    }
  }
  const solution = new Array<number>(width).fill(0);
  for (const { j, entries } of pivots)
    solution[j] = solution.reduce((rest, value, c) => rest - entries[c] * value, entries[width]) / entries[j];
  return { solution, rank: pivots.length };
}
