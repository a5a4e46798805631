import type { Equations } from './equations';
import type { Shape } from './grid';
import { bentToFit, wavy } from './starts';

export type Random = () => number;

/** Park and Miller's generator, so that a search is the same each time. */
export function randomNumbers(seed: number): Random {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** About what a random start is drawn. */
export interface Likeness {
  /** Of each unknown. */
  sizes: number[];
  constants: number[];
  /** From 0 to 1. A tame start has few waves and stays near the sizes and constants, so plain solutions come first. */
  wildness: number;
}

/** Most starts are within this factor of the sizes in hand, and one in three within its cube. */
const SPREAD = 5;
const MOST_HALF_WAVES = 7;

/** A random sum of waves that meets the conditions. */
export function randomShape(equations: Equations, { sizes, constants, wildness }: Likeness, random: Random): Shape {
  const signed = (): number => 2 * random() - 1;
  const factor = (): number => SPREAD ** (signed() * (random() < 2 / 3 ? 1 : 1 + 2 * wildness));
  // Further solutions tend to be larger than the first.
  const common = (1 + 1.5 * wildness) * factor();
  const mostHalves = 2 + (MOST_HALF_WAVES - 2) * wildness * random() ** 2;
  const own = sizes.map((size) => size * common * SPREAD ** (signed() / 2));
  const waves = own.map((size) =>
    [1, 0.4].map((share) => ({
      level: random() < 0.5 ? 0 : share * size * signed(),
      amplitude: share * size * signed(),
      halves: 0.5 + mostHalves * random(),
      phase: 2 * Math.PI * random(),
    })),
  );
  const sign = (): number => (random() < wildness / 4 ? -1 : 1);
  const varied = constants.map((value) => sign() * (value || signed()) * factor() * 2 ** signed());
  return bentToFit(equations, wavy(equations, waves, varied), own);
}
