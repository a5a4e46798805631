import type { SystemResult } from '../../../solve/general/result';
import { listed, r } from '../../presenters/tex';
import { signsTex, signsText } from './signs';

/** What A is at iteration k. */
export function ruleNote(result: SystemResult, k: number): string {
  const { A, F, z } = signsText(result);
  return {
    newton: `Newton’s rule takes ${A} = ∂${F}/∂${z} on iterate ${k}.`,
    picard: `Picard’s ${A} counts the derivatives of the right sides as 0. It keeps only the link from each entry to its derivative.`,
    'constant-slope': `The constant-slope rule keeps ${A} = ∂${F}/∂${z} of iterate 0.`,
  }[result.job.settings.linearization];
}

/** How the conditions change with the start, and the equation of the Z in that. */
export function jacobianTex(result: SystemResult): string[] {
  const { J, g, Z, A, I } = signsTex(result);
  const x = `{${result.general.equations.variable.tex}}`;
  const inner = result.job.system.points.length > 2 ? r`\textstyle\sum_p ${g}_p ${Z}(${x}_p) + ` : '';
  return [`${J}_k = ${g}_a + ${inner}${g}_b ${Z}(b)`, `${Z}' = ${A}${Z}`, `${Z}(a) = ${I}`];
}

export function freePartTex(result: SystemResult): string {
  const { J } = signsTex(result);
  return listed(r`${J} \text{ keeps the rows of the misses}`, r`\text{and the columns of the free values}`);
}

/** The blocks of L. */
export function boxRows(result: SystemResult): string[] {
  const { L, S, R, y, I, A, h } = signsTex(result);
  const half = r`\tfrac ${h}2 ${A}_i`;
  return [
    listed(
      r`(${L}\boldsymbol ${y})_i = ${S}_i ${y}_i + ${R}_i ${y}_{i+1}`,
      `${S}_i = -${I} - ${half}`,
      `${R}_i = ${I} - ${half}`,
    ),
  ];
}
