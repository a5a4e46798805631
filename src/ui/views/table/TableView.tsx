import type { JSX } from 'react';
import { errorsFor, type Errors } from '../../../store/findings';
import { useLayout } from '../../../store/layout';
import { useShown } from '../../../store/panels';
import { Fold } from '../../common/Fold';
import { Explained } from '../../glossary/Explained';
import { stepOf } from '../../presenters/table';
import type { ViewProps } from '../Working';
import { columnsOf } from './columns';
import { DetailBoxes, useRowsShown } from './DetailBox';
import { IterationTable } from './IterationTable';
import { MeshTable } from './MeshTable';
import { meshValuesOf } from './meshValues';

interface ValuesProps extends Pick<ViewProps, 'result' | 'k'> {
  errors?: Errors;
  unsolved?: boolean;
}

function Values({ result, k, errors, unsolved }: ValuesProps): JSX.Element {
  const step = stepOf(result, k);
  const subject = result.finding.direct?.solution ? 'The values' : `Iterate ${k}`;
  return <MeshTable subject={subject} table={step && meshValuesOf(step, errors)} unsolved={unsolved} />;
}

export function TableView({ result, search, k }: ViewProps): JSX.Element {
  const errors = errorsFor(result, useShown('solution') ? search?.solutions : undefined);
  const compact = useLayout((layout) => layout.compact);
  const count = result.history.iterates.length;
  const { rows, atEnd, splittable, split } = useRowsShown(count, k, errors?.meshError);
  const table = { columns: columnsOf(result, errors, split), rows, k };
  return (
    <>
      <DetailBoxes splittable={splittable} />
      {/* A system that is solved once has its values first. Its iterates only confirm them. */}
      {result.finding.direct?.solution ? (
        <>
          <Values result={result} k={count - 1} errors={errors} unsolved={!atEnd} />
          <h3>
            <Explained>As an iteration, whose step 1 solves the system</Explained>
          </h3>
          <IterationTable {...table} follows="nothing" />
        </>
      ) : (
        <>
          <IterationTable {...table} follows={compact ? 'page' : 'box'} />
          {count > 0 && (
            <Fold title="Values at the mesh points">
              <Values result={result} k={k} errors={errors} />
            </Fold>
          )}
        </>
      )}
    </>
  );
}
