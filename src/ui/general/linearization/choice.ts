import type { SystemLinearizationRequest } from '../../../analysis/general/linearization';
import { derivativeBy } from '../../../expression/derivative';
import { entrySymbol, VARIABLE } from '../../../expression/symbols';
import { symbolsOf } from '../../../expression/tree';
import type { SystemHistory } from '../../../methods/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { extent } from '../../plot/scale';
import { entriesIn } from '../step/blocks';

/** Enough to tell an iterate's size. */
const SPREAD_POINTS = 16;

/** The entries of z that a right side depends on. An unknown end moves the x of a mesh point. */
export function entriesOf({ general: { equations, ends } }: SystemResult, equation: number): number[] {
  const { tree } = equations.highest[equation];
  return entriesIn(tree, ...(symbolsOf(tree).has(VARIABLE) ? [ends.a.tree, ends.b.tree] : []));
}

type Choice = Record<'equation' | 'entry', number>;

/** What was chosen, as far as this problem has it. For the rest, a right side that is curved in an entry comes first. */
export function firstCurved(result: SystemResult, { equation = -1, entry = -1 }: Partial<Choice>): Choice {
  const { highest, size } = result.general.equations;
  const isKept = equation in highest;
  if (isKept && entry >= 0 && entry < size) return { equation, entry };
  const pairs = (isKept ? [equation] : [...highest.keys()]).flatMap((i) =>
    entriesOf(result, i).map((j) => ({ equation: i, entry: j })),
  );
  function isCurved({ equation: i, entry: j }: Choice): boolean {
    // What is too long to typeset is too long to differentiate on the page.
    const { tree, tex } = highest[i];
    return tex !== undefined && symbolsOf(derivativeBy(tree, entrySymbol(j))).has(entrySymbol(j));
  }
  return pairs.find(isCurved) ?? pairs.at(0) ?? { equation: isKept ? equation : 0, entry: 0 };
}

/** Where each iterate stands at mesh point i. It reads a few values of each, so the page can afford it. */
export function standingsOf(
  { iterates }: SystemHistory,
  i: number,
  entry: number,
): SystemLinearizationRequest['standings'] {
  return iterates.map(({ values, constants }) => {
    const along = values.at(entry) ?? [];
    const sample = (_: unknown, j: number): number => along[Math.round((j * (along.length - 1)) / SPREAD_POINTS)];
    const [low, high] = extent(Array.from({ length: SPREAD_POINTS + 1 }, sample));
    return { z: [...values.map((column) => column[i]), ...constants], spread: Math.max(0, high - low) };
  });
}
