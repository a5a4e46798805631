import { shoot } from '../../methods/general/trajectory';
import type { SystemTask } from '../../methods/general/types';
import type { Range } from '../graph';
import { signChanges, type Pair, type SignChanges, type Strokes } from './zeroCurves';

/** The two misses over the plane of two free values. */
export interface MissMap {
  misses: SignChanges[];
  /** Level strokes through the nodes from which no trajectory gives both misses. */
  failed: Strokes;
  reached: 'all' | 'some' | 'none';
  /** The mesh that was used. */
  N: number;
}

/** The cells along each side, for a first look and for the last. */
const CELLS = [16, 32, 64];
/** A map takes some 7000 shots. */
const MOST_POINTS = 401;

/** Each run of failed nodes in a row, with half a cell at both ends. */
function failedStrokes(x: number[], y: number[], failed: boolean[][]): Strokes {
  const half = (x[1] - x[0]) / 2;
  const runs = failed.flatMap((row, j) => {
    const starts = x.filter((_, i) => row[i] && !row[i - 1]);
    const ends = x.filter((_, i) => row[i] && !row[i + 1]);
    return starts.map((start, run) => ({ x: [start - half, ends[run] + half, NaN], y: [y[j], y[j], NaN] }));
  });
  return { x: runs.flatMap((run) => run.x), y: runs.flatMap((run) => run.y) };
}

/** By the run's own integrator, on ever finer grids. It pauses between shots. */
export function* missMap({ system, settings }: SystemTask, ranges: Range[]): Generator<MissMap | undefined> {
  const N = Math.min(settings.N, MOST_POINTS);
  const known = new Map<string, number[]>();
  function missesAt(free: Pair): number[] {
    const misses = known.get(String(free)) ?? shoot(system, { ...settings, N }, free).misses;
    known.set(String(free), misses);
    return misses.every(Number.isFinite) ? misses : [NaN, NaN];
  }

  for (const cells of CELLS) {
    const [x, y] = ranges.map(([low, high]) =>
      Array.from({ length: cells + 1 }, (_, i) => low + (high - low) * (i / cells)),
    );
    for (const up of y) for (const across of x) yield void missesAt([across, up]);
    const misses: SignChanges[] = [];
    for (const which of [0, 1]) {
      const values = y.map((up) => x.map((across) => missesAt([across, up])[which]));
      misses.push(yield* signChanges((free) => missesAt(free)[which], { x, y, values }));
    }
    const failed = y.map((up) => x.map((across) => Number.isNaN(missesAt([across, up])[0])));
    const reached = !failed.flat().includes(true) ? 'all' : failed.flat().includes(false) ? 'some' : 'none';
    yield { misses, failed: failedStrokes(x, y, failed), reached, N };
  }
}
