import { isDamped, uses, type MethodName, type PhaseOf, type Variant } from '../../methods/catalog';
import type { IterateOf } from '../../methods/table';
import type { Result } from '../../solve/result';
import { sliceOf } from '../../solve/slice';
import type { Tone } from '../common/theme';
import { bisection } from './bisection';
import { collocation } from './collocation';
import { damped } from './damping';
import { derivativeFree } from './derivativeFree';
import { galerkin } from './galerkin';
import { linearShooting } from './linearShooting';
import { multipleShooting } from './multipleShooting';
import { oneSystem } from './oneSystem';
import { projection } from './projection';
import { relaxation } from './relaxation';
import { secant } from './secant';
import { shooting } from './shooting';
import type { Presenter, Step, Telling } from './types';

const presenters: { [Name in MethodName]: Presenter<IterateOf<Name>, PhaseOf<Name>> } = {
  relaxation,
  'linear-shooting': linearShooting,
  shooting,
  projection,
  'derivative-free': derivativeFree,
  secant,
  bisection,
  'multiple-shooting': multipleShooting,
  collocation,
  galerkin,
};

/** A history holds only its own method's iterates and phases, which the types above have matched. */
export const presenterOf = (method: MethodName): Presenter => presenters[method] as Presenter;

export function tellingOf({ job: { settings }, finding }: Result): Telling {
  if (finding.direct) return oneSystem as Telling;
  return isDamped(settings) ? damped(presenterOf(settings.method)) : presenterOf(settings.method);
}

export const toneOf = ({ method, linearization }: Variant): Tone =>
  uses(method, 'linearization') ? linearization : (presenterOf(method).tone ?? 'newton');

export function stepOf(result: Result, k: number): Step | undefined {
  const { iterates } = result.history;
  const iterate = iterates.at(k);
  return iterate && { result, slice: sliceOf(result), k, iterate, next: iterates.at(k + 1) };
}
