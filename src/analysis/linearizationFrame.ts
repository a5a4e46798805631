import { graphOf, type Range } from './graph';

/** f at one x, as a function g of one variable, with all others held at an iterate's. */
export interface Cut {
  g: (at: number) => number;
  /** The iterate's own value of that variable, with f and its derivative there. */
  at: number;
  f: number;
  slope: number;
  /** By how much the variable varies along the whole iterate. */
  spread: number;
  /** Whether all the variables are finite. */
  whole: boolean;
}

/** An iterate shares the axes if it is within so many scales of the run's anchor, across and in height. */
const TAME = { across: 4, height: 40 };

/** The share of f's values, at either extreme, that may leave the frame, as they must beside a pole. */
const OUTLYING = 0.08;

const extent = (values: number[]): Range => [Math.min(...values), Math.max(...values)];

function bulkOf(values: number[]): number[] {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const cut = Math.floor(OUTLYING * sorted.length);
  return sorted.slice(cut, sorted.length - cut);
}

/**
 * The ranges of the axes at iterate k, which is whole. All iterates near the anchor share them, and a wild
 * one has its own. The anchor is the last iterate of a run that converged, and otherwise the first. `landings` are the
 * heights at which the method's lines meet the next iterates.
 */
export function rangesOf(
  cuts: Cut[],
  k: number,
  converged: boolean,
  landings: number[],
): { across: Range; height: Range } {
  const sound = cuts.filter(({ whole, f }) => whole && Number.isFinite(f));

  function groupAbout(anchor: Cut, others: Cut[]): { group: Cut[]; scale: number } {
    const at = anchor.at;
    // A straight iterate has no spread of slopes but round-off.
    const usable = (size: number): boolean => size > 1e-9 * Math.abs(at);
    const steps = others.map((other) => Math.abs(other.at - at));
    const scale = [anchor.spread, ...steps, Math.abs(at)].find(usable) ?? 1;
    const [low, high] = extent(bulkOf(graphOf(anchor.g, [at - scale, at + scale]).values));
    const rise = Math.max(high - low, Math.abs(anchor.f));
    const near = (other: Cut): boolean =>
      Math.abs(other.at - at) <= TAME.across * scale && Math.abs(other.f - anchor.f) <= TAME.height * rise;
    return { group: [anchor, ...others.filter(near)], scale };
  }

  const here = cuts[k];
  const shared = groupAbout(sound.at(converged ? -1 : 0) ?? here, sound);
  const next = sound.filter((cut) => cut === cuts[k + 1]);
  const { group, scale } = shared.group.includes(here) ? shared : groupAbout(here, next);
  const [low, high] = extent(group.map((cut) => cut.at));
  const air = Math.max(0.6 * (high - low), scale / 2);
  const across: Range = [low - air, high + air];
  const anchor = group[0];
  const curveOver = (range: Range): number[] => bulkOf(graphOf(anchor.g, range).values);
  // The iterates and f around the anchor must show. The rest may not dwarf them, as an exponential would.
  const needed = [
    ...group.map(({ f }) => f).filter(Number.isFinite),
    ...curveOver([anchor.at - scale / 2, anchor.at + scale / 2]),
  ];
  const [bottom, top] = extent(needed);
  const room = top - bottom || Infinity;
  const wanted = [...curveOver(across), ...landings.filter((_, j) => group.includes(cuts[j]))];
  const fitting = wanted.filter((value) => value > bottom - room && value < top + room);
  return { across, height: extent([...needed, ...fitting]) };
}
