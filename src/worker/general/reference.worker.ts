import { readyChunk } from '../../numerics/pool';
import { serveSystemSearch, type SystemSearchReport, type SystemSearchRequest } from '../../solve/general/searching';
import type { SearchProgress } from '../../solve/searching';
import { serve } from '../serve';
import { warmingUp } from './warmUp';

serve<SystemSearchRequest, SystemSearchReport | SearchProgress>(
  function* (request, report) {
    yield* serveSystemSearch(request, report, report);
    readyChunk();
  },
  undefined,
  warmingUp(),
);
