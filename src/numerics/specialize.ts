import type { Field } from './problem';

/** Below this many points a loop ends before a fresh copy of it would be compiled. */
const WORTHWHILE = 5000;
const KEPT_COPIES = 40;

const copies = new Map<string, unknown>();

/**
 * A private copy of a hot loop for one equation. A loop that has met several equations calls f the slow way for ever;
 * a copy that meets only one gets f inlined, which about halves its time. The copy is made from the loop's source, so
 * the loop may use nothing but its arguments and globals.
 */
export function specialized<Loop extends (field: Field, ...rest: never[]) => unknown>(
  loop: Loop,
  field: Field,
  points: number,
): Loop {
  if (points < WORTHWHILE) return loop;
  // The engine shares code between equal sources, so the field's own source makes this one distinct.
  const source = `return ${loop}; // ${String(field).replace(/\s/g, '')}`;
  if (!copies.has(source)) {
    if (copies.size >= KEPT_COPIES) copies.clear();
    copies.set(source, new Function(source)());
  }
  return copies.get(source) as Loop;
}
