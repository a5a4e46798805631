import type { State } from '../numerics/problem';
import { graphOf, type Range } from './graph';
import type { Standing } from '../solve/standings';

export type Along = keyof State;

/** f at one x, as a function of u or of u', with the other held at an iterate's. */
export type Section = (held: State) => (at: number) => number;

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
 * The ranges of the axes at iterate k, which has a finite u and u'. All iterates near the anchor share them, and a wild
 * one has its own. The anchor is the last iterate of a run that converged, and otherwise the first. `landings` are the
 * heights at which the method's lines meet the next iterates.
 */
export function rangesOf(
  section: Section,
  along: Along,
  standings: Standing[],
  k: number,
  converged: boolean,
  landings: number[],
): { across: Range; height: Range } {
  const heightOf = (standing: Standing): number => section(standing)(standing[along]);
  const sound = standings.filter((standing) => Number.isFinite(standing.u + standing.v + heightOf(standing)));

  function groupAbout(anchor: Standing, others: Standing[]): { group: Standing[]; scale: number } {
    const at = anchor[along];
    // A straight iterate has no spread of slopes but round-off.
    const usable = (size: number): boolean => size > 1e-9 * Math.abs(at);
    const steps = others.map((other) => Math.abs(other[along] - at));
    const scale = [anchor.spread[along], ...steps, Math.abs(at)].find(usable) ?? 1;
    const [low, high] = extent(bulkOf(graphOf(section(anchor), [at - scale, at + scale]).values));
    const rise = Math.max(high - low, Math.abs(heightOf(anchor)));
    const near = (other: Standing): boolean =>
      Math.abs(other[along] - at) <= TAME.across * scale &&
      Math.abs(heightOf(other) - heightOf(anchor)) <= TAME.height * rise;
    return { group: [anchor, ...others.filter(near)], scale };
  }

  const here = standings[k];
  const shared = groupAbout(sound.at(converged ? -1 : 0) ?? here, sound);
  const next = sound.filter((standing) => standing === standings[k + 1]);
  const { group, scale } = shared.group.includes(here) ? shared : groupAbout(here, next);
  const [low, high] = extent(group.map((standing) => standing[along]));
  const air = Math.max(0.6 * (high - low), scale / 2);
  const across: Range = [low - air, high + air];
  const anchor = group[0];
  const curveOver = (range: Range): number[] => bulkOf(graphOf(section(anchor), range).values);
  // The iterates and f around the anchor must show. The rest may not dwarf them, as an exponential would.
  const needed = [
    ...group.map(heightOf).filter(Number.isFinite),
    ...curveOver([anchor[along] - scale / 2, anchor[along] + scale / 2]),
  ];
  const [bottom, top] = extent(needed);
  const room = top - bottom || Infinity;
  const wanted = [...curveOver(across), ...landings.filter((_, j) => group.includes(standings[j]))];
  const fitting = wanted.filter((value) => value > bottom - room && value < top + room);
  return { across, height: extent([...needed, ...fitting]) };
}
