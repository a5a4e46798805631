import { useEffect, useState } from 'react';
import type { RowReport, RowRequest } from '../solve/rows';
import { lanes } from '../worker/lanes';

/** A row from a worker, since it takes f, with the request that it answers. Keep `request` stable. */
export function useRow<Request extends RowRequest>(
  request?: Request,
): { request: Request; row: RowReport } | undefined {
  const [worked, setWorked] = useState<{ request: Request; row: RowReport }>();
  useEffect(() => {
    if (!request) return;
    const { job, near, wider } = request;
    lanes.row.request(
      { job, near, wider },
      { report: (row) => setWorked({ request, row }), failed: () => setWorked(undefined) },
    );
  }, [request]);
  if (!request && worked) setWorked(undefined);
  // Until the next row of the same run comes, the last one stays, so that nothing blinks.
  return worked?.request.job === request?.job ? worked : undefined;
}
