/** What the solver itself does for each evaluation of f, in arithmetic operations: a tenth of a piece's elimination. */
const OVERHEAD = 150;
/** Bounds of f take about this many times as long as a value. */
const EVALUATIONS_PER_BOUND = 3;

/** The work that may still be done. It is counted, never timed, so that a search ends the same way on every machine. */
export class Budget {
  private readonly total: number;
  private spent = 0;
  private evaluationsLeft = Infinity;

  /** `operations` is for all the work together, and `cost` is that of f. */
  constructor(operations = Infinity, cost = 0) {
    this.total = operations / (OVERHEAD + cost);
  }

  /** How much of the total has been spent. Past 1, no work may start. */
  get share(): number {
    return this.spent / this.total;
  }

  /** Whether the present task has to end. */
  get exhausted(): boolean {
    return this.evaluationsLeft <= 0 || this.share > 1;
  }

  /** Starts a task, with evaluations of f that replace whatever the last one left. */
  allow(evaluations: number): void {
    this.evaluationsLeft = evaluations;
  }

  /** Adds to the present task's evaluations, for work that it could not foresee. */
  extend(evaluations: number): void {
    this.evaluationsLeft += evaluations;
  }

  spend(evaluations: number): void {
    this.evaluationsLeft -= evaluations;
    this.spent += evaluations;
  }

  /** For work that was counted against a budget of its own. */
  spendOperations(operations: number): void {
    this.spent += operations / OVERHEAD;
  }

  spendOnBounds(): void {
    this.spend(EVALUATIONS_PER_BOUND);
  }
}
