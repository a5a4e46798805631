import type { JSX } from 'react';
import { uses } from '../../methods/catalog';
import { sliceOf } from '../../solve/slice';
import { useLive } from '../../store/state';
import type { Scale } from '../plot/scale';
import { BoundaryHandle } from './BoundaryHandle';
import { GuessHandles } from './GuessHandles';
import type { Subject } from './picture';
import { PredictionHandle } from './PredictionHandle';
import { SlopeHandle } from './SlopeHandle';
import { SolutionTargets } from './SolutionTargets';

interface Props {
  subject: Subject;
  scale: Scale;
  /** Which of the two may be changed. */
  ends: boolean;
  start: boolean;
}

/** All that can be dragged or clicked on the plot of u. */
export function Handles({ subject, scale, ends, start }: Props): JSX.Element {
  const dragging = useLive((state) => state.dragging !== undefined);
  const { result } = subject;
  const slice = sliceOf(result);
  const Start = uses(result.job.settings.method, 'guess') ? GuessHandles : SlopeHandle;
  return (
    <>
      {start && !dragging && <SolutionTargets subject={subject} scale={scale} />}
      {ends && <BoundaryHandle end={slice.left} side="left" scale={scale} />}
      {ends && <BoundaryHandle end={slice.right} side="right" scale={scale} />}
      {start && result.history.iterates.length > 0 && <Start result={result} scale={scale} />}
      <PredictionHandle slice={slice} scale={scale} settled={!subject.asking} />
    </>
  );
}
