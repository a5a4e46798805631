import { isDamped } from '../../methods/catalog';
import { shareOf, type Damped } from '../../methods/iterates';
import { over, times, type Sum } from './arithmetic';
import { shareText } from './dampingWords';
import { helper, r } from './tex';
import type { Step } from './types';

// How a method's own lines show that a step is damped.

/** The factor before the step in a formula. */
export const shareFactor = ({ result }: Step): string =>
  isDamped(result.job.settings) ? r`${helper(result, 't')}_k\,` : '';

/** The same in numbers. */
export const timesShare = (iterate: Damped, step: Sum): Sum =>
  shareOf(iterate) < 1 ? times(over(1, 1 / shareOf(iterate)), step) : step;

/** “1/4 of ”, before what is taken only in part. */
export const shareOfWords = (iterate: Damped): string =>
  shareOf(iterate) < 1 ? `${shareText(shareOf(iterate))} of ` : '';

/** A step's letter in the name of a curve: y, or y/4. */
export const partName = (iterate: Damped, letter: string): string =>
  shareOf(iterate) < 1 ? `${letter}/${1 / shareOf(iterate)}` : letter;

/** Where the full step leads, from where its share has led. */
export const inFull = (iterate: Damped, from: Float64Array, to: Float64Array): Float64Array =>
  shareOf(iterate) < 1 ? to.map((value, i) => from[i] + (value - from[i]) / shareOf(iterate)) : to;
