import { pointText, type TypedCondition } from '../expression/condition';
import { evaluate } from '../expression/evaluate';
import { InputError, toConditions } from '../expression/inputError';
import { VARIABLE } from '../expression/symbols';
import type { Side } from './ends';
import type { Names } from './equation';
import { textOf, written, type Scene } from './keys';

export interface Conditions {
  scene: Scene;
  names: Names;
  typed: Partial<Record<Side, TypedCondition>>;
  ends: Record<Side, number>;
  values: ReadonlyMap<string, number>;
}

/** `left` and `right` as `conditions` would hold them, each with its point. */
export const endConditions = (scene: Scene, { u, x }: Names, typed: Conditions['typed']): string[] =>
  (['left', 'right'] as const).map((side) => {
    const [text, end] = [side, side === 'left' ? 'a' : 'b'].map((key) => textOf(scene, key).trim());
    if (!text.includes('=')) return `${u}(${end}) = ${text}`;
    return typed[side]?.points.length === 0 ? `${text} at ${x} = ${end}` : text;
  });

/** Refuses a condition that names a point other than its own end, and offers what the student most likely means. */
export function checkPoints(side: Side, { scene, names, typed, ends, values }: Conditions): void {
  const pointsOf = (of: Side): { at: number; text: string; from: number; to: number }[] =>
    (typed[of]?.points ?? []).map(({ point, span }) => {
      const text = pointText(textOf(scene, of).slice(span.from, span.to));
      // u(a) is at the start, also where a is a parameter as well.
      const isOwn = text === (of === 'left' ? 'a' : 'b');
      return { ...span, text, at: isOwn ? ends[of] : evaluate(point, new Map(values).set(VARIABLE, ends[of])) };
    });
  const same = (x: number, y: number): boolean => Math.abs(x - y) <= 1e-9 * (ends.right - ends.left);
  const stray = pointsOf(side).find(({ at }) => !same(at, ends[side]));
  if (!stray) return;
  const moved = toConditions('Move both to Conditions', endConditions(scene, names, typed));
  const complaint = `${Number.isNaN(stray.at) ? 'This point' : written(stray.at, 10)} is not this end of the interval, which is ${written(ends[side], 10)}.`;
  if (pointsOf(side).some(({ at }) => !same(at, stray.at))) {
    throw new InputError(`${complaint} A condition that links two points belongs in Conditions.`, stray, [moved]);
  }
  const [left, right] = [pointsOf('left').at(0), pointsOf('right').at(0)];
  if (left && right && same(left.at, right.at)) {
    throw new InputError(
      `${complaint} Two conditions at one point make an initial value problem; each end needs one.`,
      stray,
      [moved],
    );
  }
  const swapped = left && right && left.at > right.at;
  const [a, b] = swapped
    ? [right.text, left.text]
    : [left?.text ?? textOf(scene, 'a'), right?.text ?? textOf(scene, 'b')];
  const others = { a, b, ...(swapped ? { left: textOf(scene, 'right'), right: textOf(scene, 'left') } : {}) };
  const usable = swapped || (left?.at ?? ends.left) < (right?.at ?? ends.right);
  throw new InputError(complaint, stray, [
    ...(usable ? [{ label: swapped ? 'Swap the conditions' : `Solve from ${a} to ${b}`, others }] : []),
    ...(swapped ? [] : [moved]),
  ]);
}
