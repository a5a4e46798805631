import type { JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { useSystemSearch } from '../../../store/general/useSystem';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useApp } from '../../../store/state';
import { short } from '../../common/format';
import { TextField } from '../Field';
import { formulasExample, unknownsOf } from './unknowns';

function verdict(distances: number[] | undefined, names: string[]): string {
  if (!distances) return 'There is no solution to compare it with.';
  const undefinedOne = names.find((_, i) => !Number.isFinite(distances[i]));
  if (undefinedOne) return `${undefinedOne} has no finite value somewhere in the interval.`;
  const each = distances.map((distance, i) => short(distance, 2) + (names.length > 1 ? ` in ${names[i]}` : ''));
  return `Its largest distance from the solution is ${each.join(', ')}.`;
}

export function AnswerField(): JSX.Element {
  const reading = useApp((state) => state.reading);
  const search = useSystemSearch();
  const { job, answer } = reading.general ?? {};
  const solutions = search?.done && search.problemId === reading.problemId ? search.solutions : undefined;
  const input = job && answer && solutions && { job, answer, solutions };
  const id = fingerprint([reading.problemId, answer, solutions?.map(({ milliseconds }) => milliseconds)]);
  const { output, done } = useSystemAnalysis('answer', id, input, undefined, 'answer');
  return (
    <>
      <TextField
        name="answer"
        placeholder={formulasExample(reading) ?? `a formula in ${reading.names.x}`}
        opening="stay"
      />
      <p className="note" aria-live="polite">
        {input && done && output && verdict(output.distances, unknownsOf(reading))}
      </p>
    </>
  );
}
