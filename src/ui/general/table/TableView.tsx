import { useMemo, type JSX } from 'react';
import type { SystemSolution } from '../../../reference/general/types';
import { errorPartsFor, useCutProblem } from '../../../store/general/cutProblem';
import { systemErrorsFor } from '../../../store/general/findings';
import { useLayout } from '../../../store/layout';
import { useShown } from '../../../store/panels';
import { Fold } from '../../common/Fold';
import { DetailBoxes, useRowsShown } from '../../views/table/DetailBox';
import { IterationTable } from '../../views/table/IterationTable';
import { MeshTable } from '../../views/table/MeshTable';
import { CutNote } from '../cut/CutNote';
import { Parts } from '../cut/Parts';
import { UNMATCHED } from '../cut/words';
import type { SystemViewProps } from '../viewProps';
import { columnsOf, meshValuesOf } from './tables';

interface ValuesProps extends Pick<SystemViewProps, 'result' | 'k'> {
  solutions?: SystemSolution[];
}

const Values = ({ result, k, solutions }: ValuesProps): JSX.Element => (
  <MeshTable subject={`Iterate ${k}`} table={meshValuesOf(result, k, solutions)} />
);

export function TableView({ result, search, k }: SystemViewProps): JSX.Element {
  const solutions = useShown('solution') ? search?.solutions : undefined;
  const errors = systemErrorsFor(result, solutions);
  const compact = useLayout((layout) => layout.compact);
  const count = result.history.iterates.length;
  const { solved, working } = useCutProblem(result, solutions);
  const parts = useMemo(() => errorPartsFor(result, solved), [result, solved]);
  const { rows, splittable, split } = useRowsShown(count, k, errors?.meshError);
  const parted = splittable && result.job.system.infinite !== undefined;
  const unsplit =
    parted && !parts && !working ? ' It cannot be split: no exact solution of the cut problem was found.' : '';
  const unmatched = parted && parts && !parts.cut ? ` ${UNMATCHED}` : '';
  if (count === 0) return <p className="lead">The method could not start, so there are no iterations.</p>;
  return (
    <>
      <DetailBoxes splittable={splittable} />
      <IterationTable
        columns={columnsOf(result, errors, split, parts)}
        rows={rows}
        k={k}
        follows={compact ? 'page' : 'box'}
      />
      {parted && !unsplit && <Parts result={result} parts={parts} k={Math.min(k, count - 1)} />}
      <CutNote
        result={result}
        sequel={errors && `The error is the distance from the nearest solution as posed.${unsplit}${unmatched}`}
      >
        The method solves
      </CutNote>
      <Fold title="Values at the mesh points">
        <Values result={result} k={k} solutions={solutions} />
      </Fold>
    </>
  );
}
