import { firstGrid } from './firstMesh';
import type { Grid, Shape } from './grid';
import { follow, type Gain, type Inquiry } from './inquiry';

/** Yields what each start led to, and nothing where it may be interrupted. */
export type Steps<Result = void> = Generator<Gain | undefined, Result>;

/** In evaluations: for one start that is likely to work, for one path, and for one random start. */
export const FOR_A_START = 3e6;
export const FOR_A_PATH = 1e6;
export const FOR_A_TRY = 2e5;
/** Some problems have infinitely many. */
export const MOST_SOLUTIONS = 40;
/** Pieces of a first mesh: for the plainest start, and for one with waves. */
export const FEW = 1;
export const SEVERAL = 6;

export const isOver = ({ equations, found }: Inquiry): boolean =>
  equations.budget.share > 1 || found.length >= MOST_SOLUTIONS;

export function from(inquiry: Inquiry, shape: Shape, pieces: number, likely: boolean): Gain {
  inquiry.equations.budget.allow(likely ? FOR_A_START : FOR_A_TRY);
  return follow(inquiry, firstGrid(inquiry.equations, shape, pieces), likely);
}

/** Follows each start that a path gives, until the path ends or there are `enough` solutions. */
export function* along<End>(
  inquiry: Inquiry,
  path: Generator<Grid | undefined, End>,
  enough = Infinity,
  allowance = FOR_A_PATH,
): Steps<End | undefined> {
  inquiry.equations.budget.allow(allowance);
  while (!isOver(inquiry) && inquiry.found.length < enough) {
    const { done, value } = path.next();
    if (done) return value;
    yield value && follow(inquiry, value, false);
  }
  return undefined;
}
