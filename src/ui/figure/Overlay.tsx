import type { JSX } from 'react';
import { uses } from '../../methods/catalog';
import { isMovable } from '../../scene/panels';
import { sliceOf } from '../../solve/slice';
import { startNear } from '../../store/restart';
import { useLive } from '../../store/state';
import type { Scale } from '../plot/scale';
import { Stencil } from '../stencil/Stencil';
import { BoundaryHandle } from './BoundaryHandle';
import { GuessHandles } from './GuessHandles';
import type { Subject } from './picture';
import { PredictionHandle } from './PredictionHandle';
import { SlopeHandle } from './SlopeHandle';
import { SolutionTargets } from './SolutionTargets';

/** Whether the ends and the start may be changed on the figure. */
export function useMovable(subject: Subject | undefined): { ends: boolean; start: boolean } {
  const readable = useLive((state) => state.reading.job !== undefined);
  if (!subject || !readable || subject.asking) return { ends: false, start: false };
  const { reading, finding } = subject.result;
  return { ends: isMovable(reading, 'problem'), start: isMovable(reading, 'start') && !finding.direct };
}

/** All that can be lit, dragged or clicked on the plot of u. */
export function Overlay({ subject, scale }: { subject: Subject; scale: Scale }): JSX.Element {
  const dragging = useLive((state) => state.dragging !== undefined);
  const { ends, start } = useMovable(subject);
  const { result, solutions, approached } = subject;
  const slice = sliceOf(result);
  const Start = uses(result.job.settings.method, 'guess') ? GuessHandles : SlopeHandle;
  return (
    <>
      <Stencil result={result} scale={scale} />
      {start && !dragging && (
        <SolutionTargets
          solutions={solutions}
          approached={approached}
          pointsOf={({ x, u }) => ({ x, y: u })}
          onPick={(solution) => startNear(result, solution, solutions)}
          scale={scale}
        />
      )}
      {ends && <BoundaryHandle end={slice.left} side="left" scale={scale} />}
      {ends && <BoundaryHandle end={slice.right} side="right" scale={scale} />}
      {start && result.history.iterates.length > 0 && <Start result={result} scale={scale} />}
      <PredictionHandle slice={slice} scale={scale} settled={!subject.asking} />
    </>
  );
}
