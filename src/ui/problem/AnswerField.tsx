import type { JSX } from 'react';
import type { Answer } from '../../analysis/answer';
import { answerOf } from '../../store/answering';
import { useApp } from '../../store/state';
import { short } from '../common/format';
import { TextField } from './Field';

function verdict({ distance, knots }: Answer): string {
  if (distance === undefined) return 'There is no solution to compare it with.';
  if (!Number.isFinite(distance)) return 'It has no finite value somewhere in the interval.';
  return `${knots ? `At its ${knots} points, its` : 'Its'} largest distance from the solution is ${short(distance, 2)}.`;
}

export function AnswerField(): JSX.Element {
  const [answer, x] = [useApp(answerOf), useApp((state) => state.reading.names.x)];
  const refused = useApp((state) => state.reading.messages.has('answer'));
  return (
    <>
      <TextField name="answer" placeholder={`a formula in ${x}`} opening="stay" />
      <p className="note" aria-live="polite">
        {answer && !refused && verdict(answer)}
      </p>
    </>
  );
}
