import type { SystemResult } from '../../solve/general/result';
import type { Position, SystemSearch } from '../../store/state';

export interface SystemViewProps extends Position {
  result: SystemResult;
  search?: SystemSearch;
}
