import type { Result } from '../../solve/result';
import { usePointed } from '../../store/pointing';
import { nearestPoint } from './points';

/** The mesh point nearest to the pointer, or else to the scene's `point`. It redraws only when that is another one. */
export const useLitPoint = ({ history, reading }: Result): number | undefined =>
  usePointed((pointed = reading.point) => (pointed === undefined ? undefined : nearestPoint(history.x, pointed)));
