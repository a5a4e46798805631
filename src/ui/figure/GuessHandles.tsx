import type { JSX } from 'react';
import { interpolate } from '../../numerics/mesh';
import type { Result } from '../../solve/result';
import { Handle, keyStep } from '../plot/Handle';
import type { Pixel, Scale } from '../plot/scale';
import { toneOf } from '../presenters/table';
import { KNOTS, knotValues, setGuess } from './knots';

const HANDLES = { 'a quarter': 0.25, 'the middle': 0.5, 'three quarters': 0.75 };

/** Lifts the curve at one place, and less and less toward the ends. */
function lifted(values: number[], share: number, height: number): number[] {
  return values.map((value, i) => {
    const offset = i / (KNOTS - 1) - share;
    return value + height * Math.cos(((Math.PI / 2) * offset) / (offset < 0 ? share : 1 - share)) ** 2;
  });
}

export function GuessHandles({ result, scale }: { result: Result; scale: Scale }): JSX.Element[] {
  const { x, iterates, guess = iterates[0].u } = result.history;
  return Object.entries(HANDLES).flatMap(([place, share]) => {
    const at = x[0] + share * (x[x.length - 1] - x[0]);
    if (!scale.x.holds(at)) return [];
    const value = interpolate(x, guess, at) || 0;
    const grab = (): ((to: Pixel) => void) => {
      const values = knotValues(result);
      const from = values[share * (KNOTS - 1)];
      return ({ y }) => setGuess(lifted(values, share, scale.y.clamp(scale.y.fromPixel(y)) - from), scale);
    };
    return (
      <Handle
        key={place}
        label={`Guess at ${place}`}
        at={{ x: scale.x.toPixel(at), y: scale.y.toPixel(scale.y.clamp(value)) }}
        value={Number(value.toPrecision(4))}
        tone={toneOf(result.job.settings)}
        grab={grab}
        step={keyStep(scale.frame.y.range)}
        nudge={(change) => setGuess(lifted(knotValues(result), share, change), scale)}
      />
    );
  });
}
