import { offsetsOf, totalOrder } from '../../../numerics/general/system';
import type { ReadEquations } from '../../../scene/general/types';
import type { Patch } from '../../../scene/keys';
import type { Reading } from '../../../scene/read';

/** What the figure draws: some entries of z or their errors, each against x, or the first of two against the second. */
export interface Choice {
  kind: 'curves' | 'error' | 'plane';
  entries: number[];
}

/** f″, f'' and f ' ' are one name. */
const plain = (name: string): string => name.normalize('NFKC').replace(/[′’]/g, "'").replace(/\s/g, '');

/** The entries that are functions of x. */
export const drawableEntries = (equations: ReadEquations): number[] => [...Array(totalOrder(equations)).keys()];

/** The second unknown against the first, or the only one's slope against it. */
const usualPlane = (equations: ReadEquations): number[] => [offsetsOf(equations).at(1) ?? 1, 0];

const usualSlopes = (equations: ReadEquations): number[] =>
  offsetsOf(equations).map((offset, i) => (equations.orders[i] > 1 ? offset + 1 : offset));

/** A name that the problem lacks is passed over, so that the choice outlives an edit of the equations. */
export function choiceOf({ plot, scene }: Pick<Reading, 'plot' | 'scene'>, equations: ReadEquations): Choice {
  const all = drawableEntries(equations);
  const named = (scene.draw ?? '').split(/[;,]/).flatMap((name) => {
    const isNamed = (j: number): boolean =>
      [equations.entries[j].name, equations.entries[j].text].map(plain).includes(plain(name));
    return all.find(isNamed) ?? [];
  });
  const entries = [...new Set(named)];
  if (plot === 'phase-plane' && all.length > 1)
    return { kind: 'plane', entries: entries.length === 2 ? entries : usualPlane(equations) };
  const usual = plot === 'slope' ? usualSlopes(equations) : offsetsOf(equations);
  return { kind: plot === 'error' ? 'error' : 'curves', entries: entries.length > 0 ? entries : usual };
}

const PLOTS = { curves: undefined, error: 'error', plane: 'phase-plane' };

/** The keys that make a choice. Without `entries` it has the usual ones. */
export function patchOf(equations: ReadEquations, kind: Choice['kind'], entries?: number[]): Patch {
  const usual = kind === 'plane' ? usualPlane(equations) : offsetsOf(equations);
  const own = entries?.join() === usual.join() ? undefined : entries;
  return { plot: PLOTS[kind], draw: own?.map((j) => equations.entries[j].name).join(';') };
}
