import type { SystemDiagnosis } from '../../../findings/general/diagnosis';
import type { SystemResult } from '../../../solve/general/result';
import { instabilityWords } from '../../outcome/runWords';
import { headlineOf } from '../../outcome/sentences';
import { composed, type OutcomeStatement } from '../../outcome/statement';
import { amplificationWords, verdictWords } from '../../outcome/verdictWords';
import { stepOf, systemEndingWords } from './endingWords';

export function systemStatementOf(
  result: SystemResult,
  { verdict, entry, amplification, stableH }: SystemDiagnosis,
  hopeless: boolean,
): OutcomeStatement {
  const { history, finding, general, job } = result;
  const converged = history.ending.outcome === 'converged';
  const isAlone = job.system.orders.length + job.system.constants.length === 1;
  const quantity = entry === undefined || isAlone ? undefined : general.equations.entries[entry].text;
  const isExplained = finding.blowUp?.cause.kind === 'unstable';
  const obstacles = [
    stableH && instabilityWords(stableH, stepOf(result), result),
    amplification && amplificationWords(amplification, 'start'),
  ];
  const sentences = [verdict && verdictWords(verdict, { ...result, quantity }), ...(isExplained ? [] : obstacles)];
  const [headline, ending] = [headlineOf(history), systemEndingWords(result)];
  return composed({ headline, ending, sentences, converged, sound: converged, verdict }, hopeless);
}
