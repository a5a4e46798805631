import { sidesOf } from '../../statement/brackets';
import { textOf, type Patch } from '../keys';
import type { Reading } from '../read';

/** The edit that gives a condition such as u(0) = 1 another value. Nothing unless it is written so. */
export function pinPatch({ general, scene }: Reading, index: number, value: string): Patch | undefined {
  const stated = general?.posing?.conditions;
  const [side, old, ...more] = sidesOf(stated?.at(index)?.text ?? '');
  if (!stated || !old || more.length > 0 || !/^[\p{L}\d_]+'*\([^()]*\)$/u.test(side)) return undefined;
  const { key } = stated[index];
  if (key !== 'conditions') return { [key]: textOf(scene, key).includes('=') ? `${side} = ${value}` : value };
  return { conditions: stated.map(({ text }, i) => (i === index ? `${side} = ${value}` : text)).join('; ') };
}
