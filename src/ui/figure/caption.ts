import { isShot } from '../../methods/iterates';
import type { Steps } from '../../numerics/dormandPrince';
import { optionTitles } from '../../scene/methods';
import type { Result } from '../../solve/result';
import type { Position } from '../../store/state';
import { phasesOf } from '../../store/timeline';
import { counted } from '../common/format';
import { presenterOf, stepOf, tellingOf } from '../presenters/table';
import { curveCaption } from '../presenters/words';

function stepsWords({ count, rejected, places }: Steps, { job }: Result): string {
  const taken = `${optionTitles[job.settings.integrator]} took ${counted(count, 'step')}`;
  return `${taken}${places ? '' : ', too many to mark,'} and rejected ${rejected || 'none'}.`;
}

/** The current phase in a sentence. While a lesson is `asking`, it gives nothing away. */
export function captionOf(result: Result, { k, phase }: Position, asking = false): string {
  const step = stepOf(result, k);
  if (!step) return asking ? '' : 'The method could not start.';
  const { method } = result.job.settings;
  const { phases, hidesIterates } = tellingOf(result);
  if (asking && !isShot(step.iterate) && !hidesIterates) return curveCaption(method, 0);
  if (result.reading.withheld && k === result.history.iterates.length - 1 && !isShot(step.iterate))
    return curveCaption(method, k);
  const caption = phases[phasesOf(result, k)[phase]].caption(step);
  const steps = presenterOf(method).steps?.(step);
  return steps ? `${caption} ${stepsWords(steps, result)}` : caption;
}
