import { useShallow } from 'zustand/react/shallow';
import { rangeOver } from '../numerics/spread';
import type { Range } from '../numerics/range';
import { isShown } from './panels';
import { systemSearchOf, useApp, type AppState } from './state';

function rangeIn(state: AppState): Range | undefined {
  const search = systemSearchOf(state);
  if (!search?.spectrum || search.solutions.length === 0 || !isShown(state, 'solution')) return undefined;
  const [low, high] = rangeOver(search.solutions.map(({ constants }) => constants[0]));
  const unit = 10 ** Math.floor(Math.log10((high - low) / 10));
  const round = (units: number): number => Number((units * unit).toPrecision(12));
  return { low: round(Math.floor(low / unit)), high: round(Math.ceil(high / unit)), log: false };
}

/** A round range that holds the eigenvalues, once some are known. */
export const useEigenvalueRange = (): Range | undefined => useApp(useShallow(rangeIn));
