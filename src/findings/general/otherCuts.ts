import type { Frame } from '../../numerics/general/system';
import { digitsInRange, rounded } from '../located';

/** The same problem with the scene's key `cut` at another value. */
export function withCut<F extends Frame>(frame: F, cut: number): F {
  const a = frame.infinite?.a ? -cut : frame.a;
  const b = frame.infinite?.b ? cut : frame.b;
  return { ...frame, a, b, points: frame.points.with(0, a).with(-1, b) };
}

const cutOf = ({ a, b, infinite }: Frame): number => (infinite?.b ? b : -a);

/** Cuts, in few digits, that lie these multiples as far beyond the last point that a condition names. */
export function otherCuts(frame: Frame, multiples: number[]): number[] {
  const { infinite, points } = frame;
  if (!infinite) return [];
  const named = points.slice(infinite.a ? 1 : 0, infinite.b ? -1 : undefined);
  const least =
    infinite.a && infinite.b ? Math.max(0, ...named.map(Math.abs)) : infinite.b ? Math.max(...named) : -named[0];
  return multiples.map((multiple) => {
    const reach = multiple * (cutOf(frame) - least);
    return rounded(least + reach, digitsInRange(least + reach, reach, 2));
  });
}
