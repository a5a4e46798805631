import { countOf, type SystemAsked } from '../../../scene/general/question';
import { fingerprint } from '../../../scene/job';
import { numbersIn } from '../../../scene/question';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { formMarking, readNumbers, unreadWords, valuesMarking, type Marking } from '../../exercise/useMarking';
import { formWords, markWords } from './words';

/** Has a worker answer the question, and mark the text if there is one. */
export function useSystemMarking(asked: SystemAsked, text: string | undefined): Marking {
  const { ask, reading, job, k, lists } = asked;
  const answer = reading.general?.answer;
  // Labels of several unknowns give no order.
  const read = (): number[] => numbersIn(text ?? '', lists[0].parts.length === 1);
  const numbers = ask !== 'solution' && text !== undefined ? readNumbers(read, lists.map(countOf)) : undefined;
  const wanted = lists[numbers?.fit ?? 0];
  const forValues = ask === 'solution' ? undefined : { job, question: { ask, k, ...wanted }, given: numbers?.given };
  const forForm = ask === 'solution' ? { job, form: text === undefined ? undefined : answer } : undefined;
  const id = fingerprint([job, ask, k, reading.at, text]);
  const values = useSystemAnalysis('marked', id, forValues, undefined, 'marking');
  const form = useSystemAnalysis('markedForm', id, forForm, undefined, 'marking');

  return forForm
    ? formMarking(form, (mark) => formWords(mark, asked), text !== undefined && !answer && unreadWords(reading))
    : valuesMarking(values, (mark) => markWords(mark, wanted, asked), numbers?.fault);
}
