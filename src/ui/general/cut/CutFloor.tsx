import { useMemo, type JSX } from 'react';
import type { CutSolution, Part } from '../../../findings/general/cutProblem';
import type { SystemResult } from '../../../solve/general/result';
import { cutErrorOf } from '../../../store/general/cutProblem';
import { short } from '../../common/format';
import { letterOf } from '../modes/words';
import { CutNote } from './CutNote';
import { UNMATCHED } from './words';

function floorWords(result: SystemResult, { size, noise }: Part): string {
  const subject = `The cut error${result.job.system.modes ? ` in ${letterOf(result)}` : ''}`;
  return size > noise
    ? `${subject}, ${short(size, 2)}, comes on top, and no mesh removes it.`
    : `${subject} is too small to measure.`;
}

/** What the Mesh view measures from, and the error that it leaves out. */
export function CutFloor({ result, solved }: { result: SystemResult; solved: CutSolution }): JSX.Element {
  const { system, settings } = result.job;
  const error = useMemo(() => cutErrorOf(system, solved, settings.N), [system, solved, settings.N]);
  return (
    <CutNote result={result} sequel={error ? floorWords(result, error) : UNMATCHED}>
      Here errors are measured from the exact solution of
    </CutNote>
  );
}
