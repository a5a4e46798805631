import { useState } from 'react';
import { orMessage } from '../../expression/inputError';
import { fingerprint, type Job } from '../../scene/job';
import { numbersIn, placesOf, type Ask } from '../../scene/question';
import type { Reading } from '../../scene/read';
import { lastGiven } from '../../scene/withheld';
import { useAnalysis, type Analysis } from '../../store/useAnalysis';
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

export function formMarking<Mark extends { kind: string }>(
  { fresh, output, failure }: Analysis<{ answerable: boolean; mark?: Mark }, unknown>,
  words: (mark: Mark) => string | undefined,
  unread: string | false,
): Marking {
  const { answerable, mark } = (fresh && output) || {};
  return { answerable, right: mark?.kind === 'right', fault: unread || (mark && words(mark)), failure };
}

export function valuesMarking<Mark extends { kind: string }>(
  { fresh, output, failure }: Analysis<{ values?: number[]; mark?: Mark }, unknown>,
  words: (mark: Mark) => string | undefined,
  unread: string | undefined,
): Marking {
  const { values, mark } = (fresh && output) || {};
  const answerable = fresh && output ? values !== undefined : undefined;
  return { answerable, right: mark?.kind === 'right', fault: unread ?? (mark && words(mark)), answer: values, failure };
}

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

  return forForm
    ? formMarking(form, (mark) => formWords(mark, asked), text !== undefined && !reading.answer && unreadWords(reading))
    : valuesMarking(values, (mark) => markWords(mark, { ...asked, places }), numbers?.fault);
}
