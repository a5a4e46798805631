/**
 * Owns the work arrays of one run at a time. Whoever keeps it for the next run spares that run fresh memory, which on
 * a fine mesh costs more than the arithmetic.
 */
export class Workspace {
  private spare: Float64Array[] = [];
  private lent: Float64Array[] = [];

  /** An array full of `value`, valid until `reclaim`. */
  array(length: number, value = 0): Float64Array {
    return this.unwiped(length).fill(value);
  }

  /** The same for whoever writes each entry before reading it. It may hold an earlier run's numbers. */
  unwiped(length: number): Float64Array {
    const index = this.spare.findIndex((array) => array.length === length);
    const array = index < 0 ? new Float64Array(length) : this.spare.splice(index, 1)[0];
    this.lent.push(array);
    return array;
  }

  /** Takes back what was lent, and lets go of what the last run did not need. */
  reclaim(): void {
    this.spare = this.lent;
    this.lent = [];
  }
}
