import { uses } from '../../../methods/catalog';
import { freeEntries, offsetsOf, totalOrder } from '../../../numerics/general/system';
import { textOf } from '../../../scene/keys';
import type { Lockable } from '../../../scene/panels';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import type { Choice } from './choice';

/** A value that a run starts from: a free value of shooting, or an unknown constant. */
export interface Start {
  /** Its place among the free values. */
  index: number;
  entry: number;
  /** Such as f″(0), or T. */
  name: string;
  constant: boolean;
}

/** A longer way to write the interval's start is left to the letter a. */
const LONGEST_PLACE = 5;

export function startText({ job: { system }, reading }: SystemResult): string {
  const text = system.ends ? textOf(reading.scene, 'a').trim() : short(system.a, 15);
  return text.length <= LONGEST_PLACE ? text : 'a';
}

/** All the free values, of which a method that starts from a guess uses only the constants. */
export function freeValuesOf(result: SystemResult): Start[] {
  const { system } = result.job;
  return freeEntries(system).map((entry, index) => {
    const { text } = result.general.equations.entries[entry];
    const constant = entry >= totalOrder(system);
    return { index, entry, constant, name: constant ? text : `${text}(${startText(result)})` };
  });
}

/** The panel whose lock holds a start. */
export const lockOf = ({ constant }: Start): Lockable => (constant ? 'parameters' : 'start');

export const startsOf = (result: SystemResult): Start[] =>
  freeValuesOf(result).filter(({ constant }) => constant || uses(result.job.settings.method, 'slope'));

/** The entry whose plot shows this one: its own, or else that of which it is the slope. */
export function plotShowing(entry: number, { job: { system } }: SystemResult, choice: Choice): number | undefined {
  if (choice.kind !== 'curves' || entry >= totalOrder(system)) return undefined;
  if (choice.entries.includes(entry)) return entry;
  return choice.entries.includes(entry - 1) && !offsetsOf(system).includes(entry) ? entry - 1 : undefined;
}
