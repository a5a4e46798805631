import { missedConditions, offsetsOf } from '../../numerics/general/system';
import { termsOf } from './equations';
import { constantsOf, type Grid, type Shape } from './grid';
import { pathsFrom } from './homotopy';
import type { Inquiry } from './inquiry';
import { randomNumbers, randomShape, type Random } from './randomStarts';
import { deflatedMiss, shotLike } from './shots';
import { sizesOf, unitsOf } from './sizes';
import { along, FOR_A_TRY, from, isOver, SEVERAL, type Steps } from './steps';

/** The paths from the solutions may take this share of the work, and each releases one of at most so many conditions. */
const PATHS_SHARE = 0.4;
const MOST_RELEASED = 4;
/** Random starts end once so many in a row have added nothing, and so large a share of the work has gone on those. */
const PATIENCE = { some: { tries: 120, work: 0.1 }, none: { tries: 400, work: 0.3 } };
/** A trajectory is the best of so many, of which the first runs several laps. */
const SHOTS = 12;
const LAPS = 5;
/** They are as wild as they get after so many. */
const TAME_TRIES = 60;
/** Random starts that lead to a solution less often than this have not covered much ground. */
const LEAST_YIELD = 0.1;

/** Like `plain` or like a solution: in turns a wavy shape, and the most promising of several trajectories. */
function randomStart(
  { equations, found }: Inquiry,
  plain: Grid,
  tries: number,
  random: Random,
): { shape: Shape; isShot: boolean } {
  // Earlier solutions are the plainer ones, and are drawn more often.
  const like = [plain, ...found.map(({ coarse }) => coarse.grid)][Math.floor(random() ** 2 * (found.length + 1))];
  const units = unitsOf(like, sizesOf(like));
  const sizes = offsetsOf(like).map((e) => units[e]);
  const likeness = { sizes, constants: constantsOf(like), wildness: Math.min(1, tries / TAME_TRIES) };
  const terms = termsOf(equations, like, units);
  const known = found.map(({ curves }) => curves);
  let best = { shape: randomShape(equations, likeness, random), isShot: false, miss: Infinity };
  for (let count = 0; tries % 2 === 0 && count < SHOTS; count++) {
    const shape = shotLike(equations, randomShape(equations, likeness, random), sizes, count === 0 ? LAPS : 1);
    const miss = shape ? deflatedMiss(equations, shape, terms, sizes, known) : NaN;
    if (shape && miss < best.miss) best = { shape, isShot: true, miss };
  }
  return best;
}

/** Follows the paths from each solution, and tries random starts. True if those cover enough ground to suggest that there is no other. */
export function* lookFurther(inquiry: Inquiry, plain: Grid): Steps<boolean> {
  const { equations, found } = inquiry;
  const { budget } = equations;
  const random = randomNumbers(1992);
  const latest = { tries: 0, work: budget.share };
  const released = missedConditions(inquiry.system).slice(0, MOST_RELEASED);
  let followed = 0;
  let spent = 0;
  let led = 0;
  for (let tries = 1; !isOver(inquiry); tries++) {
    const count = found.length;
    for (; followed < found.length && spent < PATHS_SHARE; followed++) {
      const before = budget.share;
      for (const path of pathsFrom(equations, found[followed].coarse.grid, released))
        if (spent + budget.share - before < PATHS_SHARE) yield* along(inquiry, path(), Infinity, 2 * FOR_A_TRY);
      spent += budget.share - before;
    }
    const { shape, isShot } = randomStart(inquiry, plain, tries, random);
    const gain = from(inquiry, shape, isShot ? 2 * SEVERAL : SEVERAL, false);
    yield gain;
    if (gain !== 'nothing') led++;
    if (found.length > count) Object.assign(latest, { tries, work: budget.share });
    const patience = PATIENCE[found.length > 0 ? 'some' : 'none'];
    // A solution that only one start led to suggests others that none did (Good, 1953).
    if (tries - latest.tries >= patience.tries && budget.share - latest.work >= patience.work)
      return found.length === 0 || (led >= LEAST_YIELD * tries && found.every(({ hits }) => hits > 1));
  }
  return false;
}
