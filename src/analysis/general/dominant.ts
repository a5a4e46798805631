import { addScaled } from '../../numerics/vectors';

/** The eigenvalue that is largest in size. Of a `pair` that are complex or of opposite signs, their size. */
export interface Dominant {
  factor: number;
  pair?: boolean;
}

const MOST_PASSES = 300;
/** How nearly the vectors must keep their shape, for an eigenvalue to three digits. */
const SETTLED = 1e-6;
/** Eigenvalues whose sizes agree to this share are a pair. */
const ALIKE = 1e-3;
/** A pass that leaves only this share of a vector has left its round-off. */
const VANISHED = 1e-11;
const SPLIT = 4 * Math.sqrt(Number.EPSILON);

const dot = (y: Float64Array, z: Float64Array): number => y.reduce((sum, value, i) => sum + value * z[i], 0);

const norm = (y: Float64Array): number => Math.sqrt(dot(y, y));

/** The larger root of λ² = sum·λ − product. */
function largerRoot(sum: number, product: number): Dominant {
  const square = sum * sum - 4 * product;
  if (square < 0) return { factor: Math.sqrt(product), pair: true };
  const size = (Math.abs(sum) + Math.sqrt(square)) / 2;
  return product < 0 && Math.abs(sum) < ALIKE * size ? { factor: size, pair: true } : { factor: Math.sign(sum) * size };
}

/** By the power method, with the map's eigenvalues on the plane of the last two vectors. NaN if they do not settle. */
export function dominantOf(map: (y: Float64Array) => Float64Array, length: number): Dominant {
  let y: Float64Array = Float64Array.from({ length }, (_, i) => 1.5 + Math.sin(i + 1));
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const size = norm(y);
    const p = y.map((value) => value / size);
    y = map(p);
    if (norm(y) <= VANISHED) return { factor: 0 };
    const along = dot(y, p);
    const aside = addScaled(y, -along, p);
    const across = norm(aside);
    if (across <= SETTLED * norm(y)) return { factor: along };
    const q = aside.map((value) => value / across);
    const image = map(q);
    const back = dot(image, p);
    const kept = dot(image, q);
    const root = largerRoot(along + kept, along * kept - across * back);
    const outside = norm(addScaled(addScaled(image, -back, p), -kept, q));
    const scale = norm(y) + norm(image);
    // Round-off splits a double eigenvalue of 0 by its square root.
    if (outside <= VANISHED * scale && Math.abs(root.factor) <= SPLIT * scale) return { factor: 0 };
    if (outside <= SETTLED * Math.abs(root.factor)) return root;
  }
  return { factor: NaN };
}
