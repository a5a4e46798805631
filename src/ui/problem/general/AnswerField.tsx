import type { JSX } from 'react';
import type { SystemFormMark } from '../../../analysis/general/closedForm';
import { fingerprint } from '../../../scene/job';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useApp } from '../../../store/state';
import { short } from '../../common/format';
import { TextField } from '../Field';

function verdict(mark: SystemFormMark | undefined, names: string[], x: string): string {
  if (!mark) return 'No solution was found to compare it with.';
  if (mark.kind === 'right') return 'It agrees with a solution, to about four digits.';
  const off = mark.off.map((i) => names[i]).join(', ');
  if (mark.kind === 'sign') return `It is a solution but for the sign of ${off}.`;
  if (mark.kind === 'close') return `It is close to a solution. Give ${off} more digits.`;
  const place = `${x} = ${short(mark.x, 3)}`;
  return mark.kind === 'undefined'
    ? `${names[mark.worst]} has no finite value at ${place}.`
    : `It differs from the nearest solution found: ${names[mark.worst]} most, near ${place}.`;
}

export function AnswerField(): JSX.Element {
  const { general, problemId, names } = useApp((state) => state.reading);
  const { job, answer: form, posing } = general ?? {};
  const id = fingerprint([problemId, form, job?.guess, job?.system.constants]);
  const { output, done, failure } = useSystemAnalysis(
    'markedForm',
    id,
    job && form && { job, form },
    undefined,
    'answer',
  );
  const unknowns = posing?.system.unknowns ?? [names.u];
  return (
    <>
      <TextField
        name="answer"
        placeholder={unknowns.length > 1 ? `${unknowns[0]} = …; ${unknowns[1]} = …` : `a formula in ${names.x}`}
        opening="stay"
      />
      <p className="note" aria-live="polite">
        {job &&
          form &&
          (!done ? 'Checking…' : failure ? 'It could not be checked.' : verdict(output?.mark, unknowns, names.x))}
      </p>
    </>
  );
}
