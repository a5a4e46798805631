import type { System } from '../../numerics/general/system';
import { searchSystemToEnd, type SystemHints } from '../../reference/general/search';
import type { SystemReference } from '../../reference/general/types';
import { asTaught } from './taught';

/** A whole search, as the teaching methods see it. */
export const taughtSearch = (system: System, hints?: SystemHints): SystemReference =>
  asTaught(searchSystemToEnd(system, hints), system);
