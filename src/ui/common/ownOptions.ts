import { uses, type OwnOption } from '../../methods/catalog';
import type { Settings } from '../../methods/types';
import { DEGREE } from '../../numerics/polynomial';
import { jointsOf } from '../../numerics/segments';
import { pointsWords } from '../../scene/methods';
import { counted } from './format';

/** How a setting that one method has for itself is shown. */
interface Showing {
  /** Its value within a sentence. */
  words(settings: Settings): string;
  /** Where its slider starts and ends on N points, if it is a number. More can be typed. */
  slider?(N: number): [number, number];
}

export const ownOptions: Record<OwnOption, Showing> = {
  segments: {
    words: (settings) => counted(jointsOf(settings).length, 'segment'),
    slider: (N) => [1, Math.min(24, N - 1)],
  },
  degree: { words: ({ degree }) => `degree ${degree}`, slider: () => [DEGREE.least, 48] },
  points: { words: ({ points }) => pointsWords[points] },
};

export const ownKeys = Object.keys(ownOptions) as OwnOption[];

/** Those of a scene's own method, in words. */
export const ownWords = (settings: Settings): string[] =>
  ownKeys.filter((key) => uses(settings.method, key)).map((key) => ownOptions[key].words(settings));
