import type { SystemResult } from '../../solve/general/result';
import { calmly, type CalmOf } from '../calm';
import { systemSearchOf, useApp, type SystemSearch } from '../state';

export const useSystemResult = (): SystemResult | undefined => useApp((state) => state.system);

export const useSystemSearch = (): SystemSearch | undefined => useApp(systemSearchOf);

export type CalmSystem = CalmOf<SystemResult, SystemSearch>;

export const useCalmSystem = calmly((state) => state.system, systemSearchOf);
