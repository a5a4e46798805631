import type { JSX } from 'react';
import { useCalmResult } from '../common/useCalmResult';
import { TableView } from './table/TableView';

export function ViewPanel(): JSX.Element {
  const stale = useCalmResult((calm) => calm.stale);
  return (
    <div className="views">
      <section className={stale ? 'view scroll stale' : 'view scroll'} aria-label="View" tabIndex={0}>
        <TableView />
      </section>
    </div>
  );
}
