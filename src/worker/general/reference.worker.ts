import { serveSystemSearch, type SystemSearchReport, type SystemSearchRequest } from '../../solve/general/searching';
import type { SearchProgress } from '../../solve/searching';
import { serve } from '../serve';
import { warmingUp } from './warmUp';

serve<SystemSearchRequest, SystemSearchReport | SearchProgress>(
  (request, report) => serveSystemSearch(request, report, report),
  undefined,
  warmingUp(),
);
