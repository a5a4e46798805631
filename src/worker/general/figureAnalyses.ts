import { justInside } from '../../analysis/answer';
import type { Curves } from '../../methods/general/types';
import { totalOrder } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import type { GuessSource, SystemSource } from '../../scene/general/job';
import { guessOf } from '../../solve/general/instantiate';

const POINTS = 2001;

interface Request {
  system: SystemSource;
  answer: GuessSource;
  interval: Curves['interval'];
}

export const figureAnalyses = {
  /** A student's formulas as curves. An entry that has no formula is NaN. */
  answerCurves({ system, answer, interval }: Request): Curves[] {
    const [a, b] = interval;
    const formulas = guessOf(answer);
    const values = Array.from({ length: totalOrder(system) }, () => new Float64Array(POINTS));
    const z = new Float64Array(system.size).fill(NaN);
    justInside(uniformMesh(a, b, POINTS).x, { a, b }).forEach((x, i) => {
      formulas(x, z);
      values.forEach((curve, j) => (curve[i] = z[j]));
    });
    return [{ values, constants: [], interval }];
  },
};
