import type { Adjustment } from '../../findings/adjustments';
import { boundaryWords, methodInWords, optionTitles, pointsWords, ruleTitles } from '../../scene/methods';
import { short } from '../common/format';
import type { AnyRun } from './sentences';

/** `freeName` is what the free value is called. */
export function remedyWords(
  { change, guess }: Adjustment & { guess?: unknown },
  result: AnyRun,
  freeName: string,
): string {
  const { method, linearization, slope, slope2, integrator, rtol, direction, N, degree, points, max, tol } = change;
  const rule =
    linearization && linearization !== result.job.settings.linearization ? ruleTitles[linearization] : undefined;
  const finer = N ? `a finer mesh of ${N} points` : `degree ${degree}`;
  const mesh = `${finer}${tol ? ` and tolerance ${short(tol)}` : ''}`;
  if (method && method !== result.job.settings.method) {
    return `Use ${methodInWords(method)}${degree ? ` of ${finer}` : ''}${rule ? ` with ${rule}` : ''}${N ? ` on ${mesh}` : ''}`;
  }
  if (change.damping) return change.damping === 'none' ? 'Take full steps' : 'Use damping';
  if (change.boundary) return `Use the ${boundaryWords[change.boundary]}`;
  if (change.segments) return `Use ${change.segments} segments`;
  if (points) return `Use ${pointsWords[points]}${degree ? ` and ${finer}` : ''}`;
  if (N ?? degree) return `Try ${mesh}${rule ? ` with ${rule}` : ''}`;
  if (rule) return `Use the ${rule.replace('Constant ', 'constant-')} rule`;
  if (guess) return guess === 'default' ? 'Use the default guess' : 'Use a guess nearer the solution';
  if (direction) return `Shoot ${direction}${slope === undefined ? '' : `, starting with ${short(slope, 8)}`}`;
  if (rtol) return `Set the integrator’s tolerance to ${short(rtol)}`;
  if (slope2 !== undefined) return `Start from ${short(slope ?? NaN, 8)} and ${short(slope2, 8)}`;
  if (slope !== undefined) return `Try ${freeName} ${short(slope, 8)}`;
  if (integrator) return `Use ${optionTitles[integrator].replace(/^(Explicit|Semi)/, (word) => word.toLowerCase())}`;
  if (!tol) return `Allow ${max} steps`;
  if (tol > result.job.settings.tol) return `Accept a tolerance of ${short(tol)}`;
  return `Tighten the tolerance to ${short(tol)}${max ? ` and allow ${max} steps` : ''}`;
}
