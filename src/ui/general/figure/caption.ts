import { dampCaption } from '../../presenters/dampingWords';
import { makingOf } from '../../outcome/makings';
import { drawingOf } from './drawings';
import { momentOf, type Subject } from './subject';

/** The current phase in a sentence. While the step to come is kept back, it gives nothing away. */
export function captionOf(subject: Pick<Subject, 'result' | 'position' | 'asking'>): string {
  const moment = momentOf(subject);
  if (!moment) return subject.asking ? '' : 'The method could not start.';
  const { result, phase, iterate } = moment;
  const { settings } = result.job;
  if (phase === 'damp' && iterate.damping)
    return dampCaption(iterate.damping, makingOf(settings).norm(settings.start.length));
  return drawingOf(result).caption(moment, subject.asking);
}
