import { freeEntries, intervalAt, type Frame } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { systemBranches, type SystemFamily, type SystemPoint } from '../../reference/general/branches';
import { valueOf, withZeroBranch, type Branches } from '../branches';
import type { BranchPoint } from '../following';
import { pickable } from '../pickable';

/** A point of a branch as the numbers of a scene, rounded no further than keeps them on that branch. */
export interface SystemPickable extends SystemPoint {
  value: number;
  interval: [start: number, end: number];
  /** Two close starts for shooting, on either side of the solution's free values. */
  free: number[];
  free2: number[];
}

function pickablesOf(
  curve: SystemPoint[],
  junctions: SystemPoint[],
  frame: Frame,
  { range, swept }: SystemFamily,
): SystemPickable[] {
  const byEntry = Array.from({ length: frame.size }, (_, entry) => {
    const seen = ({ t, start, samples }: SystemPoint): BranchPoint => ({ t, s: start[entry], samples: samples[0] });
    return pickable(curve.map(seen), junctions.map(seen), range);
  });
  const free = freeEntries(frame).map((entry) => byEntry[entry]);
  return curve
    .filter(({ t }) => t >= 0 && t <= 1)
    .map((point, i) => ({
      ...point,
      value: byEntry[0][i].value,
      interval: intervalAt(swept, Float64Array.of(...point.start, byEntry[0][i].value)),
      free: free.map((picks) => picks[i].slope),
      free2: free.map((picks) => picks[i].slope2),
    }));
}

/** The branches of a general problem, as they grow. `frame` is the problem's own, without the swept parameter. */
export function* branchDiagram(
  family: SystemFamily,
  frame: Frame,
  here: number,
): Generator<Branches<SystemPoint, SystemPickable> | undefined> {
  for (const found of systemBranches(family, here))
    yield (
      found &&
      withZeroBranch(
        {
          ...found,
          points: found.curves.flatMap((curve) => pickablesOf(curve, found.junctions, frame, family)),
          junctions: found.junctions.map((junction) => ({ ...junction, at: valueOf(junction, family.range) })),
        },
        ({ samples }) => maxAbs(samples.map(maxAbs)),
      )
    );
}
