import type { Range } from '../../../analysis/graph';
import { freeEntries } from '../../../numerics/general/system';
import type { SystemSolution } from '../../../reference/general/types';
import { written } from '../../../scene/keys';
import type { SystemResult } from '../../../solve/general/result';
import { edit } from '../../../store/editing';
import { startPatch } from '../../../store/general/starting';
import { getState } from '../../../store/state';
import { rangeAbout } from '../../views/miss/framing';
import type { GraphShot } from '../../views/stepMarks';
import type { Shot } from '../step/types';

export const shotsIn = ({ history }: SystemResult): Shot[] => history.iterates.filter((iterate) => 'free' in iterate);

/** The shots from one free value, on the graph of their miss. */
export const onGraph = (result: SystemResult): GraphShot[] =>
  shotsIn(result).map((shot) => ({ ...shot, slope: shot.free[0], miss: shot.misses[0] }));

/** The free values from which each solution sets out. */
export const solutionStarts = ({ job }: SystemResult, solutions: SystemSolution[] = []): number[][] =>
  solutions.map(({ values, constants }) => {
    const z = [...values.map((column) => column[0]), ...constants];
    return freeEntries(job.system).map((entry) => z[entry]);
  });

/** Of free value j. */
export function rangeOf(result: SystemResult, roots: number[][], j: number): Range {
  const tried = shotsIn(result).map(({ free }) => free[j]);
  return rangeAbout(
    result.job.settings.start[j],
    roots.map((root) => root[j]),
    tried,
    1,
  );
}

export const aim = (result: SystemResult, free: (string | number)[]): void => edit(startPatch(result, free), 'start');

/** Steps from the scene as it is now, which a held key may have moved on since the last result. */
export function nudge(result: SystemResult, j: number, change: number): void {
  const { start } = (getState().reading.general?.job ?? result.job).settings;
  aim(
    result,
    start.map((value, i) => (i === j ? written(value + change, 12) : value)),
  );
}
