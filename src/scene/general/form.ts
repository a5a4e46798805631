import { entryIn, VARIABLE } from '../../expression/symbols';
import { texWith } from '../../expression/tex';
import { symbolsOf } from '../../expression/tree';
import { offsetsOf } from '../../numerics/general/system';
import type { ReadEquations } from './types';

/** The vector z by its entries, and the derivative of each. It takes another letter where the problem has a z of its own. */
export function firstOrderTex(equations: ReadEquations): { vector: string; rows: string[] } {
  const { entries, highest, orders, variable } = equations;
  const names = [
    variable.name,
    ...entries.map(({ name }) => name),
    ...highest.flatMap(({ tree }) => [...symbolsOf(tree)]),
  ];
  const letter = ['z', 'w', 'Z'].find((one) => !names.some((name) => name.startsWith(one))) ?? '\\zeta';
  const texOf = (name: string): string | undefined => {
    const j = entryIn(name);
    return name === VARIABLE ? variable.tex : j === undefined ? undefined : `{${letter}_{${j + 1}}}`;
  };
  const rates = offsetsOf(equations).flatMap((offset, i) => [
    ...Array.from({ length: orders[i] - 1 }, (_, order) => `${letter}_{${offset + order + 2}}`),
    texWith(highest[i].tree, texOf) ?? '\\text{(too long to typeset)}',
  ]);
  return {
    vector: `${letter} = (${entries.map(({ tex }) => tex).join(',\\,\\allowbreak ')})`,
    rows: entries.map((_, j) => `${letter}_{${j + 1}}' = ${rates[j] ?? 0}`),
  };
}
