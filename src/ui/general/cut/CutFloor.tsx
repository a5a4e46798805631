import { useMemo, type JSX } from 'react';
import { cutErrorOf } from '../../../store/general/cutProblem';
import { last } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { CutNote } from './CutNote';

interface Props {
  result: SystemResult;
  posed: SystemSolution;
  onCut: SystemSolution;
}

/** What the Mesh view measures from, and the error that it leaves out. */
export function CutFloor({ result, posed, onCut }: Props): JSX.Element {
  const { system, settings } = result.job;
  const { size, noise } = useMemo(
    () => cutErrorOf(system, posed, onCut, settings.N),
    [system, posed, onCut, settings.N],
  );
  const subject = `The cut error${system.modes ? ` in ${last(result.general.equations.entries).text}` : ''}`;
  const sequel =
    size > noise
      ? `${subject}, ${short(size, 2)}, comes on top, and no mesh removes it.`
      : `${subject} is too small to measure.`;
  return (
    <CutNote result={result} sequel={sequel}>
      Here errors are measured from the exact solution of
    </CutNote>
  );
}
