import { maxAbs } from '../../numerics/vectors';
import { refined } from '../general/adapt';
import { needsOfPiece } from '../general/collocation';
import type { Equations } from '../general/equations';
import { pieceErrors } from '../general/pieceErrors';
import { commonSize, sizesOf } from '../general/sizes';
import { soughtOn, type Bearing, type Sought } from './bearing';
import type { Level } from './climb';
import { equationsAt, Pencil } from './pencil';

/** The sought eigenvalues on a mesh that was refined for their modes. */
export interface Resolved extends Sought {
  pencil: Pencil;
}

const MOST_PIECES = 600;
/** In doubles, for the mesh before it is halved: 40 MB. */
const MOST_NUMBERS = 5e6;
const MOST_ROUNDS = 40;
/** An unknown below this share of a mode's largest may be only what the iteration left of other modes. */
const LEFT_OVER = 1e-9;

function errorsOf({ equations, polynomial }: Pencil, { mu, mode }: Level, tolerance: number): Float64Array {
  const sizes = sizesOf(mode);
  const noise = sizes.map(() => LEFT_OVER * commonSize(mode, sizes) * Number(mode.orders.length > 1));
  return pieceErrors(equationsAt(equations, polynomial, mu), { grid: mode, sizes, noise }, tolerance);
}

/**
 * Splits pieces until each adds less than `tolerance` to each mode's error, or the mesh is as large as it may be.
 * `earlier` are the levels of a like problem, if any.
 */
export function* resolveModes(
  equations: Equations,
  bearing: Bearing,
  breaks: Float64Array,
  tolerance: number,
  earlier: Level[],
): Generator<undefined, Resolved | undefined> {
  const mostPieces = Math.min(MOST_PIECES + equations.anchors.length, MOST_NUMBERS / needsOfPiece(equations).numbers);
  let best: Resolved | undefined;
  for (let round = 0; round < MOST_ROUNDS && breaks.length <= mostPieces; round++) {
    const pencil = new Pencil(equations, bearing.polynomial, breaks);
    const sought = yield* soughtOn(pencil, bearing, best?.wanted ?? earlier);
    if (sought.ending === 'failed' && sought.wanted.length <= (best?.wanted.length ?? 0)) break;
    best = { ...sought, pencil };
    const all = sought.wanted.map((level) => errorsOf(pencil, level, tolerance));
    const errors = new Float64Array(breaks.length - 1).map((_, i) => maxAbs(all.map((own) => own[i])));
    const finer = refined(pencil, errors, tolerance);
    if (finer.length === breaks.length) break;
    breaks = finer;
  }
  return best;
}
