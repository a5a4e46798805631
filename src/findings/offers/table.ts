import type { MethodName } from '../../methods/catalog';
import type { Adjustments } from '../adjustments';
import { byCollocation, otherPoints } from './collocation';
import { byGalerkin } from './galerkin';
import { bySegments } from './multipleShooting';

/** The remedies that a method brings, by their place among the others. */
interface Offers {
  /** It cures a fault of other methods, and is tried early. */
  cure?: Adjustments;
  /** A change of its own settings. */
  setting?: Adjustments;
  /** It may do what the paper's methods cannot, and is tried after them. */
  instead?: Adjustments;
}

/** Relaxation and shooting are offered in ways that depend on the kind of problem, so not from here. */
const offers: Record<MethodName, Offers> = {
  relaxation: {},
  'linear-shooting': {},
  shooting: {},
  projection: {},
  'derivative-free': {},
  secant: {},
  bisection: {},
  'multiple-shooting': { cure: bySegments },
  collocation: { setting: otherPoints, instead: byCollocation },
  galerkin: { instead: byGalerkin },
};

export const offered = (place: keyof Offers): Adjustments[] => Object.values(offers).flatMap((own) => own[place] ?? []);
