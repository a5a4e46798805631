// A small solve would spend much of its time asking the engine for buffers, so its arrays are cut from shared ones. Each
// part is handed out once, and a buffer is collected with its last array. Copy such an array before posting it: a
// message would take the whole buffer along.

const CHUNK_BYTES = 1 << 18;
/** A larger array is worth a buffer of its own. */
const MOST_BYTES = CHUNK_BYTES / 4;

let chunk = new ArrayBuffer(0);
let used = 0;

function startChunk(): void {
  chunk = new ArrayBuffer(CHUNK_BYTES);
  used = 0;
}

/** Where so many doubles start in the chunk, which this may replace. */
function claim(doubles: number): number {
  if (used + 8 * doubles > chunk.byteLength) startChunk();
  used += 8 * doubles;
  return used - 8 * doubles;
}

/** For a moment when nobody waits: the system provides fresh memory only as it is first written. */
export function readyChunk(): void {
  startChunk();
  new Float64Array(chunk).fill(0);
}

export function zeros(length: number): Float64Array {
  if (8 * length > MOST_BYTES) return new Float64Array(length);
  const start = claim(length);
  return new Float64Array(chunk, start, length);
}

export function wholeZeros(length: number): Int32Array {
  if (4 * length > MOST_BYTES) return new Int32Array(length);
  const start = claim(Math.ceil(length / 2));
  return new Int32Array(chunk, start, length);
}

export function copyOf(values: ArrayLike<number>): Float64Array {
  const copy = zeros(values.length);
  for (let i = 0; i < copy.length; i++) copy[i] = values[i];
  return copy;
}
