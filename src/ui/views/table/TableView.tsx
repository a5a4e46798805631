import type { JSX } from 'react';
import { errorsFor } from '../../../store/errors';
import { phasesOf } from '../../../store/player';
import { useCalmResult } from '../../common/useCalmResult';
import { IterationTable } from './IterationTable';
import { MeshTable } from './MeshTable';

export function TableView(): JSX.Element | null {
  const { result, search, k, phase } = useCalmResult();
  if (!result) return null;
  const errors = errorsFor(result, search?.solutions);
  // Once the curve has moved, the iterate on the figure is the next one.
  const onFigure = phasesOf(result, k)[phase] === 'move' ? k + 1 : k;
  return (
    <>
      <IterationTable result={result} k={k} errors={errors} />
      <MeshTable result={result} k={onFigure} errors={errors} />
    </>
  );
}
