import type { Grid } from '../general/grid';
import { ritzPairs, type Ritz } from './arnoldi';
import type { Inverted, Pencil } from './pencil';

/** An eigenvalue μ of one mesh. A complex pair is two of them. */
export interface Level {
  mu: number;
  imaginary: number;
  /** What the iteration leaves of μ's error. */
  noise: number;
  mode: Grid;
}

export interface Climb {
  levels: Level[];
  /** Whether it found enough, or there are none above those found, or it could not go on. */
  ending: 'enough' | 'no-more' | 'failed';
}

export interface Course {
  /** The first shift. */
  from: number;
  /** Eigenvalues below this are passed over. */
  above: number;
  /** Whether to stop with these, given that there is no other below `reached`. */
  isEnough(levels: Level[], reached: number): boolean;
}

/** One more start than a double eigenvalue needs, so that a higher one shows. */
const BLOCK = 3;
const LARGEST_BLOCK = 48;
/** Steps of Arnoldi's method: near the eigenvalues, and while they are many times their own size away. */
const STEPS = { near: 11, far: 4 };
const FAR = 10;
/** A Ritz pair has converged with this share of |θ| as its residual, and of |μ| as its noise. */
const SURE = { real: 3e-11, complex: 1e-8 };
/** With this share it is more than noise. */
const TELLING = 0.01;
/** Eigenvalues closer than this share of their distance from the shift may be one that is multiple. */
const SAME = 1e-7;
/** Eigenvalues are taken only up to a gap of this share of that distance, so that no cluster is split. */
const GAP = 1e-4;
/** Where nothing is in sight, a step goes this many times as far as the eigenvalues on the other side are sure. */
const BLIND = 30;
/** After so many such steps in a row there is none to come. */
const MOST_BLIND = 8;
const MOST_SHIFTS = 200;
/** A shift goes this share of the way to the next eigenvalue: from the last one found, and over empty ground. */
const ONWARD = { found: 0.6, empty: 0.97 };

const sizeOf = ({ re, im }: Ritz): number => Math.hypot(re, im);
/** Re (μ − shift) */
const distanceOf = (ritz: Ritz): number => ritz.re / sizeOf(ritz) ** 2;

const noiseOf = (ritz: Ritz, shift: number): number =>
  ritz.residual / sizeOf(ritz) ** 2 + Number.EPSILON * Math.abs(shift);

function hasConverged(ritz: Ritz, shift: number, spacing: number): boolean {
  const size = sizeOf(ritz);
  const share = Math.abs(ritz.im) > TELLING * size ? SURE.complex : SURE.real;
  const scale = Math.max(Math.hypot(shift + distanceOf(ritz), ritz.im / size ** 2), spacing);
  return ritz.residual <= share * size && noiseOf(ritz, shift) <= share * scale;
}

/** The least distance from the shift at which a real eigenvalue may hide among the pairs that have not converged. */
function wallOf(unsure: Ritz[], cleared: number): { distance: number; isBlind: boolean } {
  const behind = unsure.filter(
    (ritz) =>
      ritz.re < 0 && ritz.residual + Math.abs(ritz.im) < TELLING * -ritz.re && 1 / (ritz.re + ritz.residual) > cleared,
  );
  if (behind.length > 0)
    return { distance: Math.min(...behind.map(({ re, residual }) => 1 / (re + residual))), isBlind: false };
  const ahead = Math.max(0, ...unsure.map(({ re, residual }) => re + residual));
  const blind = Math.max(0, ...unsure.map(sizeOf)) / BLIND;
  return { distance: 1 / Math.max(ahead, blind), isBlind: unsure.every(({ re, residual }) => re <= residual) };
}

function levelOf(ritz: Ritz, shift: number, inverted: Inverted): Level {
  const size = sizeOf(ritz);
  return {
    mu: shift + distanceOf(ritz),
    imaginary: Math.abs(ritz.im) > SAME * size ? ritz.im / size ** 2 : 0,
    noise: noiseOf(ritz, shift),
    mode: inverted.modeOf(ritz.vector()),
  };
}

const fillsBlock = (sure: Ritz[], block: number): boolean =>
  sure.some(
    (one) =>
      sure.filter((other) => Math.hypot(one.re - other.re, one.im - other.im) <= SAME * sizeOf(one)).length >= block,
  );

/**
 * Finds a mesh's eigenvalues in rising order, with none skipped. Each shift lies within the ground that the one before
 * has cleared.
 */
export function* climb(pencil: Pencil, { from: shift, above, isEnough }: Course): Generator<undefined, Climb> {
  const { spacing, horizon } = pencil;
  const levels: Level[] = [];
  let cleared = above;
  let isFar = shift === -horizon;
  for (let count = 0, block = BLOCK, blind = 0; count < MOST_SHIFTS && !pencil.equations.budget.exhausted; count++) {
    yield;
    const inverted = pencil.inverted(shift);
    const pairs = inverted && ritzPairs(inverted, block, STEPS[isFar ? 'far' : 'near']);
    if (!pairs) break;
    const isSure = (ritz: Ritz): boolean => hasConverged(ritz, shift, spacing);
    const wall = wallOf(
      pairs.filter((ritz) => !isSure(ritz)),
      cleared - shift,
    );
    const sure = pairs
      .filter((ritz) => isSure(ritz) && distanceOf(ritz) > above - shift && distanceOf(ritz) < wall.distance)
      .sort((one, other) => distanceOf(one) - distanceOf(other));
    if (block < LARGEST_BLOCK && fillsBlock(sure, block)) {
      block *= 2;
      continue;
    }

    let next = wall.distance;
    const isCrowded = (last?: Ritz): boolean => last !== undefined && next - distanceOf(last) < GAP / sizeOf(last);
    while (isCrowded(sure.at(-1))) next = distanceOf(sure.splice(-1)[0]);
    for (const ritz of sure) levels.push(levelOf(ritz, shift, inverted));
    blind = wall.isBlind && sure.length === 0 ? blind + 1 : 0;
    if (isEnough(levels, shift + next)) return { levels, ending: 'enough' };
    if (shift + next >= horizon || blind >= MOST_BLIND) return { levels, ending: 'no-more' };

    isFar = sure.length === 0 && next > FAR * Math.max(Math.abs(shift + next), FAR * spacing);
    if (next > 0) cleared = Math.max(cleared, shift);
    if (sure.length > 0) {
      const last = distanceOf(sure[sure.length - 1]);
      above = shift + last + GAP * (next - last);
      cleared = Math.max(cleared, above);
      shift += last + ONWARD.found * (next - last);
    } else shift += next > 0 ? ONWARD.empty * next : Math.max((2 - ONWARD.empty) * next, (next + cleared - shift) / 2);
  }
  return { levels, ending: 'failed' };
}
