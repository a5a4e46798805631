import { interpolate, uniformMesh } from '../../numerics/mesh';
import { throughText } from '../../scene/curve';
import type { Result } from '../../solve/result';
import { edit } from '../../store/editing';
import { getState } from '../../store/state';
import type { Scale } from '../plot/scale';
import { toPixelPrecision } from './SlopeHandle';

/** A guess that is made by hand goes through this many evenly spaced values. */
export const KNOTS = 41;

/** The guess at the knots: the scene's own values, which a held key may have moved on, or else the run's. */
export function knotValues({ history: { x, iterates, guess = iterates[0].u } }: Result): number[] {
  const through = getState().reading.guess?.through;
  if (through?.length === KNOTS) return [...through];
  const knots = uniformMesh(x[0], x[x.length - 1], KNOTS).x;
  return Array.from(knots, (at) => interpolate(x, guess, at)).map((u) => (Number.isFinite(u) ? u : 0));
}

export const setGuess = (values: number[], scale: Scale): void =>
  edit(
    {
      guess: throughText(
        values.map((value) => Number(toPixelPrecision(value, scale.frame.y.range))),
        12,
      ),
    },
    'start',
  );
