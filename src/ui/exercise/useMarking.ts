import { orMessage } from '../../expression/inputError';
import { fingerprint, type Job } from '../../scene/job';
import { numbersIn, placesOf, type Ask } from '../../scene/question';
import type { Reading } from '../../scene/read';
import { lastGiven } from '../../scene/withheld';
import { useAnalysis } from '../../store/useAnalysis';
import { counted } from '../common/format';
import { formWords, markWords, type Asked } from './words';

export interface Marking {
  /** Nothing while it is being worked out. */
  answerable?: boolean;
  right: boolean;
  /** Why an answer that was checked is not right yet. */
  fault?: string;
  /** The method's own values. */
  answer?: number[];
  failure?: string;
}

/** The numbers in an answer with the places that they are for, or why they cannot be marked. */
function readNumbers(text: string, lists: number[][]): { given?: number[]; places: number[]; fault?: string } {
  const [places = []] = lists;
  const given = orMessage(() => numbersIn(text));
  if (typeof given === 'string') return { places, fault: given };
  const fitting = lists.length > 0 ? lists.find(({ length }) => length === given.length) : given.length === 1 && places;
  if (fitting) return { given, places: fitting };
  return {
    places,
    fault: `The question asks for ${counted(places.length || 1, 'number')}, and this has ${given.length || 'none'}.`,
  };
}

export function askedIn(ask: Ask, reading: Reading, job: Job): Asked {
  const [places = []] = placesOf(ask, job, reading.at);
  return { ask, reading, job, k: lastGiven(reading, job.settings), places };
}

/** Has a worker answer the question, and mark the text if there is one. */
export function useMarking(asked: Asked, text: string | undefined): Marking {
  const { ask, reading, job, k } = asked;
  const numbers =
    ask !== 'solution' && text !== undefined ? readNumbers(text, placesOf(ask, job, reading.at)) : undefined;
  const places = numbers?.places ?? asked.places;
  const forValues = ask === 'solution' ? undefined : { job, question: { ask, k, places }, given: numbers?.given };
  const forForm = ask === 'solution' ? { job, form: text === undefined ? undefined : reading.answer } : undefined;
  const values = useAnalysis('marked', fingerprint(forValues ?? ''), forValues, undefined);
  const form = useAnalysis('markedForm', fingerprint(forForm ?? ''), forForm, undefined);

  if (forForm) {
    const { answerable, mark } = (form.fresh && form.output) || {};
    const unread =
      text !== undefined && !reading.answer && (reading.messages.get('answer')?.text ?? 'Type a formula first.');
    return {
      answerable,
      right: mark?.kind === 'right',
      fault: unread || (mark && formWords(mark, asked)),
      failure: form.failure,
    };
  }
  const output = values.fresh ? values.output : undefined;
  return {
    answerable: output && output.values !== undefined,
    right: output?.mark?.kind === 'right',
    fault: numbers?.fault ?? (output?.mark && markWords(output.mark, { ...asked, places })),
    answer: output?.values,
    failure: values.failure,
  };
}
