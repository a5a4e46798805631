import { last } from '../../../numerics/vectors';
import { nameCurves, type Named } from '../../figure/labels';
import { dashedCurve, markedSolution } from '../../figure/picture';
import type { Picture } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import { aidsOn, conditionMarks, heightInside, type Board } from './aids';
import { againstX, solutionCurve } from './curves';
import { pictureThrough, type Lens } from './picture';
import { pinsOf } from './pins';
import { plotShowing, startsOf } from './starts';
import { momentOf, type Subject } from './subject';

/** In pixels. A lower plot names only its strong curve. */
const ROOMY = 110;

export const isRoomy = (scale: Scale): boolean => heightInside(scale) >= ROOMY * scale.zoom;

export function boardOf({ result, choice }: Subject, entry: number, scale: Scale): Board {
  const belongs = (one: { entry: number }): boolean => plotShowing(one.entry, result, choice) === entry;
  return { entry, pins: pinsOf(result).filter(belongs), starts: startsOf(result).filter(belongs), scale };
}

/** One entry against x. Words that hold for all the plots are written on the first. */
export function curvePicture(subject: Subject, entry: number, scale: Scale): Picture {
  const { result, solutions, choice } = subject;
  const board = boardOf(subject, entry, scale);
  const marked = markedSolution(subject);
  const dashed = solutions.map((one) => dashedCurve(solutionCurve(one, entry, scale), one === marked));
  const name = dashed.flatMap((curve, i): Named[] => (solutions[i] === marked ? [{ ...curve, text: 'solution' }] : []));
  const moment = momentOf(subject);
  const strong = (moment?.phase === 'move' && moment.next) || moment?.iterate;
  const { a, b, ends } = result.job.system;
  const solved = solutions.at(0)?.x;
  const interval = strong?.interval ?? (!ends ? [a, b] : solved ? [solved[0], last(solved)] : [NaN, NaN]);
  const isWanted = ({ strong, text }: Named): boolean =>
    strong === true || (/^\d/.test(text) ? isRoomy(scale) : entry === choice.entries[0] && isRoomy(scale));
  const lens: Lens = {
    pointsOf: (curves) => againstX(curves, entry),
    backdrop: [...dashed, ...conditionMarks(board, interval, strong)],
    labels: (curves, drawn) =>
      nameCurves([...curves, ...name].filter(isWanted), [...dashed, ...curves], scale, 1, drawn),
    aids: (moment, t) => aidsOn(board, moment, t),
  };
  return pictureThrough(lens, subject, scale);
}
