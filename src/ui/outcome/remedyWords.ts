import type { Adjustment } from '../../findings/adjustments';
import { refinedBy } from '../../methods/catalog';
import { boundaryWords, methodInWords, optionTitles, ruleTitles } from '../../scene/methods';
import { short } from '../common/format';
import { ownKeys, ownOptions } from '../common/ownOptions';
import { REFINING } from './refining';
import type { AnyRun } from './sentences';

/** `freeName` is what the free value is called. */
export function remedyWords(
  { change, guess }: Adjustment & { guess?: unknown },
  result: AnyRun,
  freeName: string,
): string {
  const { settings } = result.job;
  const { method = settings.method, linearization, slope, slope2, integrator, rtol, direction, max, tol } = change;
  const rule = linearization && linearization !== settings.linearization ? ruleTitles[linearization] : undefined;
  const withRule = rule ? ` with ${rule}` : '';
  const refiner = refinedBy(method);
  const { finer, on } = REFINING[refiner];
  const mesh = change[refiner] && `${finer(change[refiner])}${tol ? ` and tolerance ${short(tol)}` : ''}`;
  const own = ownKeys.find((key) => key !== refiner && key in change);
  if (method !== settings.method) return `Use ${methodInWords(method)}${withRule}${mesh ? ` ${on} ${mesh}` : ''}`;
  if (change.damping) return change.damping === 'none' ? 'Take full steps' : 'Use damping';
  if (change.boundary) return `Use the ${boundaryWords[change.boundary]}`;
  if (own) return `Use ${ownOptions[own].words({ ...settings, ...change })}${mesh ? ` and ${mesh}` : ''}`;
  if (mesh) return `Try ${mesh}${withRule}`;
  if (rule) return `Use the ${rule.replace('Constant ', 'constant-')} rule`;
  if (guess) return guess === 'default' ? 'Use the default guess' : 'Use a guess nearer the solution';
  if (direction) return `Shoot ${direction}${slope === undefined ? '' : `, starting with ${short(slope, 8)}`}`;
  if (rtol) return `Set the integrator’s tolerance to ${short(rtol)}`;
  if (slope2 !== undefined) return `Start from ${short(slope ?? NaN, 8)} and ${short(slope2, 8)}`;
  if (slope !== undefined) return `Try ${freeName} ${short(slope, 8)}`;
  if (integrator) return `Use ${optionTitles[integrator].replace(/^(Explicit|Semi)/, (word) => word.toLowerCase())}`;
  if (!tol) return `Allow ${max} steps`;
  if (tol > settings.tol) return `Accept a tolerance of ${short(tol)}`;
  return `Tighten the tolerance to ${short(tol)}${max ? ` and allow ${max} steps` : ''}`;
}
