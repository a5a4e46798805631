import { attempt, InputError } from '../expression/inputError';
import { adapts, catalog, uses, type Option } from '../methods/catalog';
import type { Settings } from '../methods/types';
import { DEGREE } from '../numerics/polynomial';
import { MOST_SEGMENTS } from '../numerics/segments';
import { constant, wholeNumber, type Fields } from './fields';
import { allowanceFor, keys, limits, textOf, type Key } from './keys';
import { pointsIn } from './mesh';

/** Nothing if any of them was refused. A general problem has its `size`, and may have its `first` free value from elsewhere. */
export function readSettings(
  fields: Fields,
  values: ReadonlyMap<string, number>,
  { size = 1, first }: { size?: number; first?: number } = {},
): Settings | undefined {
  const method = fields.choice('method');
  const N = fields.read('N', (text) => withinMemory(pointsIn(text, values), size));
  /** One that the method does not use is kept for later, and blocks nothing. */
  const own = (key: Option & Key, read: (text: string) => number): number | undefined =>
    method && !uses(method, key)
      ? (attempt(() => read(textOf(fields.scene, key))) ?? Number(keys[key].default))
      : fields.read(key, read);
  const slope = first ?? own('slope', (text) => constant(text, values));
  const integrator = fields.choice('integrator');
  const idle = method && integrator && !adapts({ method, integrator });
  const rtol = idle
    ? (attempt(() => readRtol(textOf(fields.scene, 'rtol'))) ?? Number(keys.rtol.default))
    : fields.read('rtol', readRtol);
  // A projection is kept beside each trajectory.
  const kept = method && catalog[method].phases.includes('project') ? 2 * size : size;
  const settings = {
    method,
    linearization: fields.choice('linearization'),
    damping: fields.choice('damping'),
    boundary: fields.choice('boundary'),
    difference: fields.choice('difference'),
    integrator,
    rtol,
    direction: fields.choice('direction'),
    segments: own('segments', (text) => readSegments(text, 'segments' in fields.scene ? N : undefined)),
    degree: own('degree', (text) => wholeNumber(text, DEGREE.least, DEGREE.most)),
    points: fields.choice('points'),
    N,
    slope,
    slope2: own('slope2', (text) => (text.trim() ? constant(text, values) : (slope ?? 0) + 1)),
    tol: fields.read('tol', readTolerance),
    max: fields.read('max', (text) => withinBudget(N ?? 0, wholeNumber(text, 0, limits.max), kept)),
  } satisfies { [Name in keyof Settings]: Settings[Name] | undefined };
  return Object.values(settings).includes(undefined) ? undefined : (settings as Settings);
}

export function readTolerance(text: string): number {
  const tol = constant(text);
  if (tol <= 0) throw new InputError('The tolerance must be positive.');
  return tol;
}

/** A number that was not typed gives way to a coarse mesh. */
function readSegments(text: string, N = Infinity): number {
  const segments = wholeNumber(text, 1, MOST_SEGMENTS);
  if (segments < N) return segments;
  throw new InputError(`Each segment needs a step of the mesh, and ${N} points have ${N - 1}.`, undefined, [
    { label: `${N - 1}`, text: `${N - 1}` },
  ]);
}

function readRtol(text: string): number {
  const rtol = constant(text);
  if (rtol >= limits.rtol && rtol < 1) return rtol;
  throw new InputError(`The integrator’s tolerance is relative: it must be under 1, and at least ${limits.rtol}.`);
}

function withinMemory(N: number | undefined, size: number): number | undefined {
  const most = allowanceFor(size).N;
  if (N === undefined || N <= most) return N;
  throw new InputError(`With ${size} values at each point, the limit is ${most} points.`, undefined, [
    { label: `${most}`, text: `${most}` },
  ]);
}

function withinBudget(N: number, max: number, size: number): number {
  const limit = allowanceFor(size).work;
  if (N * max <= limit) return max;
  const most = String(Math.floor(limit / N));
  const message = `${N} points times ${max} iterations is past the limit of ${limit}.`;
  throw new InputError(message, undefined, [{ label: `At most ${most} iterations`, text: most }]);
}
