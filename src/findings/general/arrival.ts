import type { Curves } from '../../methods/general/types';
import type { Layout } from '../../numerics/general/system';
import type { SystemSolution } from '../../reference/general/types';
import { NEAR } from '../errors';
import { located, type Located } from '../located';
import { eigenvalueNoise, eigenvalueOf, eigenvalueReach, eigenvalueToward, nearestMode } from './modes';

/** The true eigenvalue at which a run of an eigenproblem has arrived. */
export interface Arrival {
  eigenvalue: Located;
  /** The run's distance from it, unless that is lost in noise. */
  error?: number;
  isDouble: boolean;
  /** Whether the run follows the mode only where that is not faint. */
  fliesOff: boolean;
  /** Whether the scene's own search lists it, or its opposite, or neither. */
  listed: 'itself' | 'opposite' | 'no';
}

const MOST_DIGITS = 10;

/** Nothing unless the curves have both the shape of one of the `modes` and its eigenvalue. `listed` are the scene's own. */
export function arrivalOf(layout: Layout, end: Curves, modes: SystemSolution[], listed = modes): Arrival | undefined {
  if (modes.length === 0) return undefined;
  const { mode, terms, gap, gapInBody } = nearestMode(layout, end, modes);
  const eigenvalue = eigenvalueToward(mode, eigenvalueOf(end));
  const error = Math.abs(eigenvalueOf(end) - eigenvalue);
  const noise = eigenvalueNoise(mode);
  if (!(gapInBody <= NEAR && error <= eigenvalueReach(mode, modes))) return undefined;
  const isListed = listed.some(
    (one) => Math.abs(eigenvalueOf(one) - eigenvalueOf(mode)) <= noise + eigenvalueNoise(one),
  );
  return {
    eigenvalue: located(eigenvalue, noise, MOST_DIGITS),
    error: error > noise ? error : undefined,
    isDouble: terms.length > 1,
    fliesOff: gap > 1,
    listed: !isListed ? 'no' : eigenvalue === eigenvalueOf(mode) ? 'itself' : 'opposite',
  };
}
