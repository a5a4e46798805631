import type { SystemDiagnosis } from '../../../findings/general/diagnosis';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { makingOf } from '../../outcome/makings';
import { instabilityWords, withUnhelped } from '../../outcome/runWords';
import { headlineOf } from '../../outcome/sentences';
import { composed, type OutcomeStatement } from '../../outcome/statement';
import { verdictWords } from '../../outcome/verdictWords';
import { cutVerdictWords, isCutVerdict } from './cutWords';
import { stepOf, systemEndingWords } from './endingWords';
import { arrivedWords, finalEigenvalue, outOfDigitsWords, unconvergedWords } from './modeWords';

/** From what a verdict's distance is taken. */
function targetOf(result: SystemResult, { entry, eigenvalue }: SystemDiagnosis, shown: boolean): string {
  const { orders, constants, modes, infinite } = result.job.system;
  if (eigenvalue) return shown ? `the eigenvalue ${short(eigenvalue.value, eigenvalue.digits)}` : 'an eigenvalue';
  const isAlone = orders.length + (modes ? 0 : constants.length) === 1;
  const quantity = entry === undefined || isAlone ? '' : ` in ${result.general.equations.entries[entry].text}`;
  return `${modes ? 'the best multiple of a mode' : 'the nearest solution'}${infinite && !modes ? ' of the problem as posed' : ''}${infinite && quantity ? ',' : ''}${quantity}`;
}

/** What the run has found. */
function foundWords(result: SystemResult, diagnosis: SystemDiagnosis, shown: boolean): string | undefined {
  const { verdict, arrival } = diagnosis;
  if (!verdict) return unconvergedWords(result, arrival, shown);
  if (arrival) return arrivedWords(result, arrival, shown);
  const target = targetOf(result, diagnosis, shown);
  if (isCutVerdict(verdict)) return cutVerdictWords(verdict, result, target, shown);
  const words = verdictWords(verdict, { ...result, target });
  return result.job.system.modes ? `It has ${finalEigenvalue(result)}. ${words}` : words;
}

/** `hopeless` says that the search ended with no solution, and `shown` that what it found may be told. */
export function systemStatementOf(
  result: SystemResult,
  diagnosis: SystemDiagnosis,
  hopeless: boolean,
  shown = true,
): OutcomeStatement {
  const { history, finding, job } = result;
  const { verdict, arrival, amplification, stableH } = diagnosis;
  const converged = history.ending.outcome === 'converged';
  const isExplained = finding.blowUp?.cause.kind === 'unstable';
  const obstacles = [
    stableH && instabilityWords(stableH, stepOf(result), result),
    amplification && makingOf(job.settings).amplifies(amplification, 'start'),
  ];
  const sentences = [foundWords(result, diagnosis, shown), ...(isExplained ? [] : obstacles)];
  const isOutOfDigits = history.ending.outcome === 'iteration-limit' && finding.settled?.lastDigit;
  const ending = isOutOfDigits ? outOfDigitsWords(result) : withUnhelped(systemEndingWords(result), result);
  const sound = converged || arrival !== undefined;
  // An eigenproblem always has the solution 0.
  const statement = composed(
    { headline: headlineOf(history), ending, sentences, converged, sound, verdict },
    hopeless && !job.system.modes,
  );
  return verdict?.kind === 'spurious' && verdict.why === 'cut-too-near' ? { ...statement, tone: 'plain' } : statement;
}
