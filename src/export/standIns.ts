import { written } from '../scene/keys';
import type { GeneralReading } from '../scene/general/types';

/** Something that the methods use, and the problem as posed does not have. */
export interface StandIn {
  /** As a column of a table. */
  title: string;
  value: number;
  /** In one line, for a comment. */
  sentence: string;
}

export function standInsOf({ cut, source, conditions, equations }: GeneralReading = {}): StandIn[] {
  if (!source || !equations) return [];
  const at = (x: number): string => `${equations.variable.name} = ${written(x, 12)}`;
  const found: StandIn[] = [];
  if (cut) {
    const ends = (['a', 'b'] as const).filter((end) => source.infinite?.[end]);
    const places = ends.map((end) => `${at(source[end])} in place of ${end === 'a' ? '-' : ''}infinity`);
    found.push({ title: 'cut', value: cut.value, sentence: `The interval is cut: ${places.join(', and ')}.` });
  }
  const scale = conditions?.find(({ isScale }) => isScale)?.pins;
  if (scale) {
    const { name } = equations.entries[scale.entry];
    const sentence = `The last condition, ${name} = ${scale.value} at ${at(source.a)}, was added to set the mode's scale.`;
    found.push({ title: `added ${name}(a)`, value: scale.value, sentence });
  }
  return found;
}
