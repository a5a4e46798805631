let spare: Float64Array[] = [];
let lent: Float64Array[] | undefined;

/** Zeros to work in. Within `withScratch` they are lent, and must not be kept beyond it. */
export function scratch(length: number): Float64Array {
  const index = lent ? spare.findIndex((array) => array.length === length) : -1;
  const array = index < 0 ? new Float64Array(length) : spare.splice(index, 1)[0].fill(0);
  lent?.push(array);
  return array;
}

/** Lets one run reuse the work arrays of the one before: on a fine mesh, fresh memory costs more than the arithmetic. */
export function withScratch<T>(work: () => T): T {
  const outer = lent;
  const mine = (lent = []);
  try {
    return work();
  } finally {
    [spare, lent] = [mine, outer];
  }
}
