import { useState } from 'react';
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

export interface Checking {
  /** The answer, once it has been handed in for the question as it is now. */
  text?: string;
  check(): void;
}

export function useChecking(question: unknown, { scene: { answer = '' }, at }: Reading): Checking {
  const id = fingerprint([question, at, answer]);
  const [checked, setChecked] = useState<string>();
  return { text: checked === id ? answer : undefined, check: () => setChecked(id) };
}

/** The numbers in an answer with the first of the `counts` that they fit, or why they cannot be marked. */
export function readNumbers(read: () => number[], counts: number[]): { given?: number[]; fit: number; fault?: string } {
  const given = orMessage(read);
  if (typeof given === 'string') return { fit: 0, fault: given };
  const fit = counts.indexOf(given.length);
  if (fit >= 0) return { given, fit };
  return {
    fit: 0,
    fault: `The question asks for ${counted(counts[0], 'number')}, and this has ${given.length || 'none'}.`,
  };
}

/** Why a formula that was handed in cannot be marked. */
export const unreadWords = ({ messages }: Reading): string => messages.get('answer')?.text ?? 'Type a formula first.';

export function askedIn(ask: Ask, reading: Reading, job: Job): Asked {
  const [places = []] = placesOf(ask, job, reading.at);
  return { ask, reading, job, k: lastGiven(reading, job.settings), places };
}

/** Has a worker answer the question, and mark the text if there is one. */
export function useMarking(asked: Asked, text: string | undefined): Marking {
  const { ask, reading, job, k } = asked;
  const lists = placesOf(ask, job, reading.at);
  const counts = lists.length > 0 ? lists.map(({ length }) => length) : [1];
  const numbers = ask !== 'solution' && text !== undefined ? readNumbers(() => numbersIn(text), counts) : undefined;
  const places = lists[numbers?.fit ?? 0] ?? [];
  const forValues = ask === 'solution' ? undefined : { job, question: { ask, k, places }, given: numbers?.given };
  const forForm = ask === 'solution' ? { job, form: text === undefined ? undefined : reading.answer } : undefined;
  const values = useAnalysis('marked', fingerprint(forValues ?? ''), forValues, undefined);
  const form = useAnalysis('markedForm', fingerprint(forForm ?? ''), forForm, undefined);

  if (forForm) {
    const { answerable, mark } = (form.fresh && form.output) || {};
    const unread = text !== undefined && !reading.answer && unreadWords(reading);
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
