import { catalog, type MethodName } from '../../methods/catalog';
import type { Settings } from '../../methods/types';
import { short } from '../common/format';
import { digitsApart } from './digits';

const CAPTION_DIGITS = 4;

/** A number for a caption or a label, with the digits that tell it from another. */
export const beside = (value: number, other: number): string => short(value, digitsApart(value, other, CAPTION_DIGITS));

export const withinTolerance = ({ job }: { job: { settings: Pick<Settings, 'tol'> } }): string =>
  `which is within the tolerance of ${short(job.settings.tol, CAPTION_DIGITS)}`;

/** What may be said of curve k while the step from it is kept back. */
export const curveCaption = (method: MethodName, k: number): string =>
  k > 0 ? `This is curve ${k}.` : `Curve 0 is ${catalog[method].reshapesGuess ? 'made from ' : ''}the guess.`;
