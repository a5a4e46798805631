import type { CutVerdict } from '../../../findings/general/cutVerdict';
import type { SystemDiagnosis } from '../../../findings/general/diagnosis';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { eigenvalueName, finalEigenvalue } from './modeWords';

export const isCutVerdict = (verdict: NonNullable<SystemDiagnosis['verdict']>): verdict is CutVerdict =>
  'isOn' in verdict || (verdict.kind === 'unchecked' && ['cut', 'unlisted'].includes(verdict.why));

/** `from` names what the distance is taken from. `shown` is whether a true eigenvalue may be told. */
export function cutVerdictWords(verdict: CutVerdict, result: SystemResult, from: string, shown: boolean): string {
  const at = result.job.system.modes ? finalEigenvalue(result) : undefined;
  if (verdict.kind === 'unchecked') {
    if (verdict.why === 'unlisted') return `It ends at ${at}, too far beyond the listed eigenvalues to be checked.`;
    return `It ends ${at ? `at ${at}, ` : ''}near no ${at ? 'mode' : 'solution'} that was found of the problem as posed. Whether it exists only because of the cut could not be told.`;
  }
  const subject = verdict.isOn ? 'it' : 'the cut problem’s solution nearby';
  switch (verdict.why) {
    case 'cut-too-near': {
      const { eigenvalue, distance = NaN } = verdict;
      if (!eigenvalue)
        return `But the cut is too near: the run ends ${short(distance, 2)} from ${from}. Moving the cut out closes the gap${verdict.isOn ? '' : ', with enough steps and points'}.`;
      const target = shown ? `the eigenvalue ${short(eigenvalue.value, eigenvalue.digits)}` : 'an eigenvalue';
      return `But the cut is too near for this mode. It ends at ${at}, and as the cut moves out ${eigenvalueName(result)} tends to ${target}.`;
    }
    case 'only-by-cut':
      return `But ${subject} exists only because of the cut: as the cut moves out, it tends to no solution of the problem as posed.`;
    case 'continuous': {
      const edge = shown ? `, which begins at ${short(verdict.from.value, verdict.from.digits)}` : '';
      return `But ${subject} exists only because of the cut: ${at} lies in the continuous spectrum${edge}. The problem as posed has no mode there.`;
    }
  }
}
