import type { Diagnosis } from '../../findings/diagnosis';
import type { Verdict } from '../../findings/verdict';
import type { Result } from '../../solve/result';
import { sliceOf } from '../../solve/slice';
import { presenterOf } from '../presenters/table';
import { directWords } from './directWords';
import { endingWords, stepOf } from './endingWords';
import { makingOf } from './makings';
import { instabilityWords, withUnhelped } from './runWords';
import { headlineOf } from './sentences';
import { poleWords, verdictWords } from './verdictWords';

/** All that the page says of how a run ended. */
export interface OutcomeStatement {
  headline: string;
  text: string;
  /** Only a run that ends near a solution is good. One that waits for its verdict is plain. */
  tone: 'good' | 'plain' | 'bad';
}

const tones: Record<Verdict['kind'], OutcomeStatement['tone']> = {
  near: 'good',
  'stopped-early': 'bad',
  'coarse-mesh': 'plain',
  spurious: 'bad',
  unchecked: 'plain',
};

interface Account {
  headline: string;
  ending: string;
  /** What the diagnosis adds. */
  sentences: (string | 0 | undefined)[];
  converged: boolean;
  /** Whether the method did its job, and left no visible artefact. */
  sound: boolean;
  verdict?: Pick<Verdict, 'kind'>;
}

/** `hopeless` says that the search ran to its end and found no solution, which then comes before all else. */
export function composed(account: Account, hopeless: boolean): OutcomeStatement {
  const { headline, ending, sentences, converged, sound, verdict } = account;
  if (hopeless && !converged)
    return { headline: 'This problem seems to have no solution.', text: `${headline} ${ending}`, tone: 'bad' };
  const tone = !sound ? 'bad' : verdict ? tones[verdict.kind] : 'plain';
  return { headline, text: [ending, ...sentences].filter(Boolean).join(' '), tone };
}

export function statementOf(
  result: Result,
  { verdict, amplification, stableH, pole }: Diagnosis,
  hopeless: boolean,
): OutcomeStatement {
  const direct = directWords(result);
  const headline = direct?.headline ?? headlineOf(result.history);
  const ending = direct?.text ?? withUnhelped(endingWords(result), result);
  const converged = result.history.ending.outcome === 'converged';
  const sentences = [
    verdict && verdictWords(verdict, result),
    verdict?.kind !== 'near' && (!converged || verdict)
      ? presenterOf(result.job.settings.method).excuse?.(result)
      : undefined,
    pole && poleWords(pole, result),
    stableH && instabilityWords(stableH, stepOf(result), result),
    amplification && makingOf(result.job.settings).amplifies(amplification, sliceOf(result).free.name),
  ];
  const zigzags = verdict?.kind === 'coarse-mesh' && verdict.broken;
  const sound = (converged || result.finding.direct?.solution !== undefined) && !zigzags;
  return composed({ headline, ending, sentences, converged, sound, verdict }, hopeless);
}
