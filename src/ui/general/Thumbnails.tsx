import { useEffect, useMemo, type JSX } from 'react';
import { systemExamples } from '../../examples/systems';
import { readScene } from '../../scene/read';
import type { SystemResult } from '../../solve/general/result';
import { useSystemAnalysis } from '../../store/general/useSystemAnalysis';
import { positionAmong, thumbnailOf } from '../shell/Cards';
import { choiceOf } from './figure/choice';
import { framesOf, plotsOf } from './figure/figureOf';
import { asDrawn, withOneMode } from './figure/modes';
import { curvesOnShow } from './figure/subject';

/** Draws the first plot of each general example, and hands them to the gallery, whose cards are there before. */
export default function Thumbnails({ onDrawn }: { onDrawn: (thumbnails?: JSX.Element[]) => void }): null {
  const readings = useMemo(() => systemExamples.map(({ scene }) => readScene(scene)), []);
  const jobs = useMemo(() => readings.flatMap(({ general }) => general?.job ?? []), [readings]);
  const { output } = useSystemAnalysis('thumbnails', 'gallery', jobs, undefined, 'dialog');
  const thumbnails = useMemo(
    () =>
      output?.map(({ ran, solutions }, i) => {
        const reading = readings[i];
        const general = reading.general as SystemResult['general'];
        const plain = {
          result: { reading, general, job: jobs[i], ...ran },
          choice: choiceOf(reading, general.equations),
          position: positionAmong(ran.history.iterates),
          preview: false,
          solutions,
        };
        const strong = curvesOnShow(plain);
        const subject = jobs[i].system.modes ? asDrawn(withOneMode(plain, solutions, strong), strong) : plain;
        return thumbnailOf(plotsOf(subject, framesOf(subject, solutions))[0]);
      }),
    [output, readings, jobs],
  );
  useEffect(() => onDrawn(thumbnails), [onDrawn, thumbnails]);
  return null;
}
