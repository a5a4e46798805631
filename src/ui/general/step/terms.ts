import { derivativeBy } from '../../../expression/derivative';
import { entryIn, entrySymbol, VARIABLE } from '../../../expression/symbols';
import { texWith } from '../../../expression/tex';
import type { Tree } from '../../../expression/tree';
import { uses } from '../../../methods/catalog';
import { totalOrder } from '../../../numerics/general/system';
import { numberTex } from '../../../scene/equation';
import type { SystemResult } from '../../../solve/general/result';
import { USUAL_DIGITS } from '../../presenters/arithmetic';
import { listed, r, TOO_LONG } from '../../presenters/tex';
import { atTheCut } from '../cut/words';
import { pmatrix, rowTex } from './newtonStep';
import { equationsOfRows } from './blocks';
import { signsTex } from './signs';

/** A is written out up to this size, if no entry has more nodes than this. */
const WRITTEN = { size: 6, nodes: 40 };

function matrixTex(result: SystemResult): string[] {
  const { equations } = result.general;
  const { entries, highest, variable } = equations;
  // An unknown end adds terms of its own to A.
  if (result.job.system.ends || equations.size > WRITTEN.size || highest.some(({ tex }) => !tex)) return [];
  const picard = result.job.settings.linearization === 'picard';
  const letterOf = (name: string): string | undefined =>
    name === VARIABLE ? variable.tex : entries[entryIn(name) ?? NaN]?.tex;
  const partial = (tree: Tree, j: number): string | undefined =>
    picard ? '0' : texWith(derivativeBy(tree, entrySymbol(j)), letterOf, WRITTEN.nodes);
  const rows = equationsOfRows(equations).map((equation, row) =>
    entries.map((_, j) => {
      if (equation >= 0) return partial(highest[equation].tree, j) ?? '';
      return row < totalOrder(equations) && j === row + 1 ? '1' : '0';
    }),
  );
  return rows.flat().includes('') ? [] : [`${signsTex(result).A} = ${pmatrix(rows)}`];
}

function meshTex(result: SystemResult): string[] {
  const { system, settings } = result.job;
  const { h, F } = signsTex(result);
  const spacing = numberTex((system.b - system.a) / (settings.N - 1), USUAL_DIGITS);
  const mesh = listed(`N = ${settings.N}`, `${h} = ${spacing}`);
  if (!system.ends) return [mesh];
  const rescaled = r`\text{An end is unknown: the mesh runs from 0 to 1}`;
  return [listed(rescaled, r`\text{and } ${F} \text{ is multiplied by } b - a \text{ before it is used}`), mesh];
}

/** As TeX, what the lines take for granted: z, F, the rule's A, the conditions g, and the mesh. */
export function termsOf(result: SystemResult): string[] {
  const { equations, conditions } = result.general;
  const { entries, highest } = equations;
  const { z, F, g } = signsTex(result);
  const rates = equationsOfRows(equations).map((equation, row) => {
    if (equation >= 0) return highest[equation].tex ?? TOO_LONG;
    return row < totalOrder(equations) ? entries[row + 1].tex : '0';
  });
  const linearizes = uses(result.job.settings.method, 'linearization');
  return [
    `${z} = ${rowTex(entries.map(({ tex }) => tex))}`,
    `${z}' = ${F} = ${rowTex(rates)}`,
    ...(linearizes ? matrixTex(result) : []),
    `${g} = ${rowTex(conditions.map(({ missTex }) => atTheCut(missTex, result)))}`,
    ...(linearizes ? [listed(...['a', 'b'].map((end) => r`${g}_${end} = \partial ${g}/\partial ${z}(${end})`))] : []),
    ...meshTex(result),
  ];
}
