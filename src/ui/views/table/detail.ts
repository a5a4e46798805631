import { create } from 'zustand';
import type { Column } from '../../../export/table';
import { errorText, short, significant } from '../../common/format';

/** What the reader has asked the tables for. */
export const useDetail = create(() => ({ allDigits: false, splitError: false }));

const FEW = 6;
/** As many as a double is sure to hold. */
const ALL = 15;

export const useDigits = (): number => useDetail(({ allDigits }) => (allDigits ? ALL : FEW));

export function cellText({ value, digits: needed, isError, noise }: Column, row: number, digits: number): string {
  if (isError) return errorText(value(row), noise);
  return needed ? short(value(row) ?? NaN, needed(row)) : significant(value(row) ?? NaN, digits);
}
