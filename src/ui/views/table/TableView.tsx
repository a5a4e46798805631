import type { JSX } from 'react';
import { errorsFor } from '../../../store/errors';
import { iterationOnFigure } from '../../../store/player';
import { useCalmResult } from '../../common/useCalmResult';
import { IterationTable } from './IterationTable';
import { MeshTable } from './MeshTable';

export function TableView(): JSX.Element | null {
  const { result, search, k, phase } = useCalmResult();
  if (!result) return null;
  const errors = errorsFor(result, search?.solutions);
  return (
    <>
      <IterationTable result={result} k={k} errors={errors} />
      <MeshTable result={result} k={iterationOnFigure(result, { k, phase })} errors={errors} />
    </>
  );
}
