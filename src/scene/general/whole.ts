import { attempt } from '../../expression/inputError';
import { systemStatementOf } from '../../statement/general/statement';
import { textOf, valueKey, type Scene } from '../keys';
import { declaredIn } from '../parameters';
import { partsOfValues, placeIn, type Whole } from '../whole';

/** The ends of the interval that these points span. A point a or b is that end already. */
function spanOf(points: string[], scene: Scene): Scene {
  const isEnd = (text: string): boolean => /^[ab]$/.test(text) && !Object.hasOwn(scene, valueKey(text));
  const placeOf = (text: string): number => (isEnd(text) ? (text === 'a' ? -1e308 : 1e308) : placeIn(scene, text));
  const sorted = [...new Set(points)].sort((one, other) => placeOf(one) - placeOf(other));
  const ends = Object.entries({ a: sorted[0], b: sorted[sorted.length - 1] });
  return sorted.length > 1 ? Object.fromEntries(ends.filter(([, text]) => !isEnd(text))) : {};
}

/** Nothing unless `f` holds more than general equations. */
export function wholeSystemIn(scene: Scene): Whole | undefined {
  const statement = attempt(() => systemStatementOf(textOf(scene, 'f'), new Set(declaredIn(scene))));
  if (!statement) return undefined;
  const { equation: f, interval, conditions, unknown, leftOut, refusal } = statement;
  const values = partsOfValues(statement);
  const ends = interval ? [interval.a, interval.b] : undefined;
  const stated = ends
    ? Object.entries({ a: ends[0], b: ends[1] }).filter(
        ([key, text]) => text !== key || Object.hasOwn(values, valueKey(key)),
      )
    : [];
  const parts = {
    f,
    ...(stated.length < 2 && spanOf(conditions[0]?.points ?? [], { ...scene, ...values })),
    ...values,
    ...Object.fromEntries(stated),
    ...(conditions.length > 0 && { conditions: conditions[0].text }),
    ...(unknown.length > 0 && { unknown: unknown.join('; ') }),
  };
  return { parts, leftOut, refusal };
}
