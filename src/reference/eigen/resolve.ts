import { offsetsOf } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { refined } from '../general/adapt';
import { needsOfPiece } from '../general/collocation';
import type { Equations } from '../general/equations';
import { pieceErrors } from '../general/pieceErrors';
import { commonSize, sizesOf } from '../general/sizes';
import { K } from '../general/tables';
import { merged } from '../landmarks';
import { range } from '../legendre';
import { soughtOn, type Bearing, type Sought } from './bearing';
import type { Level } from './climb';
import { equationsAt, Pencil } from './pencil';
import type { Polynomial } from './polynomial';
import { samplesOf } from './samples';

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

/** Toward a pole at a, so many pieces each shrink by this factor. */
const GRADED = { pieces: 5, factor: 4 };

function errorsOf({ equations, polynomial }: Pencil, { mu, mode }: Level, tolerance: number): Float64Array {
  const sizes = sizesOf(mode);
  const noise = sizes.map(() => LEFT_OVER * commonSize(mode, sizes) * Number(mode.orders.length > 1));
  const errors = pieceErrors(equationsAt(equations, polynomial, mu), { grid: mode, sizes, noise }, tolerance);
  // At a singular end the slope's error may never fall, but it does no more harm than the mode is large there.
  const { orders, size: n, breaks, y } = mode;
  const offsets = offsetsOf(mode);
  const samples = samplesOf(mode);
  return errors.map((error, i) => {
    let share = 0;
    orders.forEach((order, u) => {
      let size = maxAbs(samples[u].subarray(i * K, (i + 1) * K));
      for (let l = 0, e = i * n + offsets[u]; l < order; l++, e++)
        size = Math.max(size, Math.hypot(y[e], y[e + n]) * (breaks[i + 1] - breaks[i]) ** l);
      share = Math.max(share, size / sizes[offsets[u]] || 0);
    });
    return Math.min(error, share);
  });
}

/**
 * Beside a pole, a mode may start with all of z at 0, as x² does. The first piece then cannot be solved from its start
 * but for round-off, which does no harm only if that piece is tiny.
 */
function gradedToPole({ equations }: Polynomial, breaks: Float64Array): Float64Array {
  const [a, next] = breaks;
  const [near, far] = [1e-6, 1e-3].map((share) => maxAbs(equations(a + share * (next - a))[0]));
  if (!(near > 100 * far)) return breaks;
  const added = range(GRADED.pieces).map((i) => a + (next - a) / GRADED.factor ** (i + 1));
  return Float64Array.from(merged({ a, b: next }, breaks, added));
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
  if (earlier.length === 0) breaks = gradedToPole(bearing.polynomial, breaks);
  for (let round = 0; round < MOST_ROUNDS && breaks.length <= mostPieces; round++) {
    const pencil = new Pencil(equations, bearing.polynomial, breaks);
    const sought = yield* soughtOn(pencil, bearing, best?.wanted ?? earlier);
    if (sought.ending === 'failed' && sought.wanted.length <= (best?.wanted.length ?? 0)) break;
    best = { ...sought, pencil };
    const all = sought.wanted.map((level) => errorsOf(pencil, level, tolerance));
    const errors = new Float64Array(breaks.length - 1).map((_, i) => maxAbs(all.map((own) => own[i])));
    const finer = refined(pencil, errors, tolerance);
    if (finer.length === breaks.length) break;
    const isSplitNearA = finer[GRADED.pieces] !== breaks[GRADED.pieces];
    breaks = isSplitNearA ? gradedToPole(bearing.polynomial, finer) : finer;
  }
  return best;
}
