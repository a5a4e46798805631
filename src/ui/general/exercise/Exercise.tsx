import { useMemo, type JSX } from 'react';
import { freeEntries } from '../../../numerics/general/system';
import { countOf, systemAskedIn, type SystemAsked } from '../../../scene/general/question';
import type { Ask } from '../../../scene/question';
import { isCurrent, useApp } from '../../../store/state';
import { Form } from '../../exercise/Form';
import { useChecking } from '../../exercise/useMarking';
import { useSystemMarking } from './useSystemMarking';
import { formulaWords, givenWords, methodWords, nameAt, questionWords } from './words';

function Question({ asked }: { asked: SystemAsked }): JSX.Element {
  const { ask, reading, job, k, lists } = asked;
  const checking = useChecking([job, k], reading);
  const marking = useSystemMarking(asked, checking.text);
  const given = useApp((state) => (isCurrent(state) ? state.system?.history.iterates : undefined));
  const words = {
    question: questionWords(asked),
    details: `${givenWords(asked, given?.slice(0, k + 1) ?? [], freeEntries(job.system))} ${methodWords(asked)}`,
    formula: formulaWords(asked),
  };
  const entries = {
    count: ask === 'solution' ? 0 : countOf(lists[0]),
    nameOf: (i: number) => nameAt(lists[0], i, asked),
  };
  return <Form {...{ ask, reading, words, entries, checking, marking }} />;
}

/** A question on a general problem, which the solver marks. */
export default function SystemExercise({ ask }: { ask: Ask }): JSX.Element | null {
  const reading = useApp((state) => state.reading);
  const asked = useMemo(() => systemAskedIn(ask, reading), [ask, reading]);
  return asked ? <Question asked={asked} /> : null;
}
