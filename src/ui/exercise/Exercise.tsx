import { lazy, Suspense, type JSX } from 'react';
import type { Ask } from '../../scene/question';
import { wholeJobOf } from '../../scene/withheld';
import { isCurrent, useApp } from '../../store/state';
import { Form } from './Form';
import { askedIn, useChecking, useMarking } from './useMarking';
import { givenWords, methodWords, placeText, questionWords, type Asked } from './words';

const SystemExercise = lazy(() => import('../general/exercise/Exercise'));

function Question({ asked }: { asked: Asked }): JSX.Element {
  const { ask, reading, job, k, places } = asked;
  const checking = useChecking([job, k], reading);
  const marking = useMarking(asked, checking.text);
  const given = useApp((state) => (isCurrent(state) ? state.result?.history.iterates : undefined));
  const words = {
    question: questionWords(asked),
    details: `${givenWords(asked, given?.slice(0, k + 1) ?? [])} ${methodWords(asked)}`,
    formula: `a formula in ${reading.names.x}`,
  };
  const entries = { count: places.length, nameOf: (i: number) => `${reading.names.u}(${placeText(places[i], asked)})` };
  return <Form {...{ ask, reading, words, entries, checking, marking }} />;
}

/** A question that the solver marks. */
export function Exercise({ ask }: { ask: Ask }): JSX.Element | null {
  const reading = useApp((state) => state.reading);
  if (reading.general)
    return (
      <Suspense>
        <SystemExercise ask={ask} />
      </Suspense>
    );
  const job = wholeJobOf(reading);
  return job ? <Question asked={askedIn(ask, reading, job)} /> : null;
}
