import { nameCurves, type Named } from '../../figure/labels';
import { answerCurve, dashedCurve, markedSolution } from '../../figure/picture';
import type { Picture } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import { eigenvalueTexts, letterOf } from '../modes/words';
import { conditionMarks, heightInside, type Board } from './aids';
import { againstX, solutionCurve } from './curves';
import { carriedOn, cutMarks } from './cut';
import { drawingOf } from './drawings';
import { pictureThrough, type Lens } from './picture';
import { pinsOf } from './pins';
import { plotShowing, startsOf } from './starts';
import { intervalOnShow, momentOf, strongIn, type Subject } from './subject';

/** In pixels. A lower plot names only its strong curve. */
const ROOMY = 110;

export const isRoomy = (scale: Scale): boolean => heightInside(scale) >= ROOMY * scale.zoom;

export function boardOf({ result, choice, scaled }: Subject, entry: number, scale: Scale): Board {
  const belongs = (one: { entry: number }): boolean => plotShowing(one.entry, result, choice) === entry;
  return {
    entry,
    isLast: entry === choice.entries.at(-1),
    pins: pinsOf(result).filter(belongs),
    starts: scaled ? [] : startsOf(result).filter(belongs),
    scale,
  };
}

const solutionName = ({ result, modes, solutions }: Subject): string =>
  modes ? `mode ${letterOf(result)} = ${eigenvalueTexts(solutions)}` : 'solution';

/** One entry against x. Words that hold for all the plots are written on the first. */
export function curvePicture(subject: Subject, entry: number, scale: Scale): Picture {
  const { result, solutions, choice, answer } = subject;
  const board = boardOf(subject, entry, scale);
  const marked = markedSolution(subject);
  const dashed = solutions.map((one) =>
    dashedCurve(solutionCurve(carriedOn(one, result.job.system, scale.frame.x.range), entry, scale), one === marked),
  );
  const name = dashed.flatMap((curve, i): Named[] =>
    solutions[i] === marked ? [{ ...curve, text: solutionName(subject) }] : [],
  );
  const moment = momentOf(subject);
  const own = answer && againstX(answer, entry);
  const answered =
    own && Array.from(own.y).some(Number.isFinite) ? [{ ...own, text: 'your answer', tone: 'secant' as const }] : [];
  const isWanted = ({ strong, text }: Named): boolean =>
    strong === true || (isRoomy(scale) && (/^\d/.test(text) || entry === choice.entries[0]));
  const lens: Lens = {
    pointsOf: (curves) => againstX(curves, entry),
    backdrop: [
      ...cutMarks(result, scale, entry === choice.entries[0]),
      ...answered.map(answerCurve),
      ...dashed,
      ...conditionMarks(board, intervalOnShow(subject), moment && strongIn(moment)),
    ],
    labels: (curves, drawn) =>
      nameCurves([...curves, ...answered, ...name].filter(isWanted), [...dashed, ...curves], scale, 1, drawn),
    aids: (moment, t) => drawingOf(result).aids(board, moment, t),
  };
  return pictureThrough(lens, subject, scale);
}
