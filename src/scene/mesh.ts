import { InputError } from '../expression/inputError';
import { END, START } from '../expression/symbols';
import { constant, wholeNumber } from './fields';
import { limits, written } from './keys';

/** The key N holds `101`, `100 intervals` or `h = 0.01`. */
export type MeshForm = 'count' | 'intervals' | 'spacing';

export const meshText = (form: MeshForm, value: string): string =>
  ({ count: value, intervals: `${value} intervals`, spacing: `h = ${value}` })[form];

export function meshIn(text: string): { form: MeshForm; value: string } {
  const spacing = /^\s*h\s*= ?(.*)$/s.exec(text)?.[1];
  const intervals = /^(.*?) ?intervals?$/s.exec(text.trimEnd())?.[1];
  if (spacing !== undefined) return { form: 'spacing', value: spacing };
  return intervals === undefined ? { form: 'count', value: text } : { form: 'intervals', value: intervals };
}

/** h is typed to about six digits. */
const FIT = 1e-5;

function intervalsOfSpacing(h: number, length: number): number {
  if (!(h > 0)) throw new InputError('The spacing must be positive.');
  const steps = Math.max(2, Math.min(limits.N - 1, Math.round(length / h)));
  if (Math.abs(length / h - steps) <= FIT * steps) return steps;
  const nearest = written(length / steps);
  throw new InputError(
    `h must divide the interval into 2 to ${limits.N - 1} equal parts. The nearest that does is ${nearest}.`,
    undefined,
    [{ label: `h = ${nearest}`, text: String(steps + 1) }],
  );
}

/** The number of mesh points. Nothing for a spacing while the interval is not known. */
export function pointsIn(text: string, values: ReadonlyMap<string, number>): number | undefined {
  const { form, value } = meshIn(text);
  if (form === 'count') return wholeNumber(value, 3, limits.N);
  if (form === 'intervals') return wholeNumber(value, 2, limits.N - 1) + 1;
  const length = (values.get(END) ?? NaN) - (values.get(START) ?? NaN);
  return length > 0 ? intervalsOfSpacing(constant(value, values), length) + 1 : undefined;
}
