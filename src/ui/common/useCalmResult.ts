import type { Result } from '../../solve/result';
import { calmly, type CalmOf } from '../../store/calm';
import { searchOf, type Search } from '../../store/state';

export type Calm = CalmOf<Result, Search>;

export const useCalmResult = calmly((state) => state.result, searchOf);
