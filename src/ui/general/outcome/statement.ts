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

/** In what a verdict's distance is taken, where there is a choice. */
function quantityOf({ job, general }: SystemResult, { entry }: SystemDiagnosis): string {
  const { orders, constants, modes } = job.system;
  const isAlone = orders.length + (modes ? 0 : constants.length) === 1;
  return entry === undefined || isAlone ? '' : ` in ${general.equations.entries[entry].text}`;
}

/** From what it is taken. */
function targetOf(result: SystemResult, { eigenvalue }: SystemDiagnosis, quantity: string, shown: boolean): string {
  const { modes, infinite } = result.job.system;
  if (eigenvalue) return shown ? `the eigenvalue ${short(eigenvalue.value, eigenvalue.digits)}` : 'an eigenvalue';
  return `${modes ? 'the best multiple of a mode' : 'the nearest solution'}${infinite && !modes ? ' of the problem as posed' : ''}${infinite && quantity ? ',' : ''}${quantity}`;
}

/** What the run has found. */
function foundWords(result: SystemResult, diagnosis: SystemDiagnosis, shown: boolean): string | undefined {
  const { verdict, arrival } = diagnosis;
  if (!verdict) return unconvergedWords(result, arrival, shown);
  if (arrival) return arrivedWords(result, arrival, shown);
  const quantity = quantityOf(result, diagnosis);
  const target = targetOf(result, diagnosis, quantity, shown);
  if (isCutVerdict(verdict)) return cutVerdictWords(verdict, result, target, shown);
  const words = verdictWords(verdict, { ...result, target, quantity });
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
