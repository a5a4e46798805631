import type { JSX } from 'react';
import { startNear } from '../../../store/general/restart';
import { useLive } from '../../../store/state';
import { heightOf } from '../../figure/frame';
import { along, slopeToward } from '../../figure/pointers';
import { toPixelPrecision } from '../../figure/SlopeHandle';
import { SolutionTargets } from '../../figure/SolutionTargets';
import { Handle, keyStep } from '../../plot/Handle';
import type { Pixel, Scale } from '../../plot/scale';
import { aimOn, reachOn, type Board } from './aids';
import { boardOf } from './curvePlot';
import { solutionCurve } from './curves';
import { cutsOf } from './cut';
import { CutHandle } from './CutHandle';
import { handlingOf, setStart, useMovable } from './handling';
import { PinHandle } from './PinHandle';
import { isSettable } from './pins';
import { orbitIn } from './plane';
import { lockOf, startsOf, type Start } from './starts';
import type { Subject } from './subject';

/** A handle's centre keeps this many pixels inside its plot. */
const INSET = 12;

/** Sets a free value: by its direction if that is the slope of the plot's entry, or else by its height. */
function StartHandle({ subject, board, start }: { subject: Subject; board: Board; start: Start }): JSX.Element | null {
  const { entry, scale } = board;
  const first = subject.result.history.iterates.at(0);
  if (!first || !scale.x.holds(first.interval[0])) return null;
  const handling = handlingOf(subject, start);
  const turns = start.entry !== entry;
  const origin = aimOn(board, first, turns ? handling.value : 0);
  const tip = turns ? along(origin, reachOn(scale)) : origin;
  const [left, right] = scale.frame.x.range;
  const range: [number, number] = [0, heightOf(scale.frame) / (turns ? right - left : 1)];
  const valueAt = (to: Pixel): number =>
    turns ? slopeToward({ inward: 1 }, origin, to, scale) : scale.y.clamp(scale.y.fromPixel(to.y));
  return (
    <Handle
      {...handling}
      at={{ x: tip.x, y: Math.max(INSET, Math.min(scale.height - INSET, tip.y)) }}
      grab={() => (to) => setStart(subject, start, toPixelPrecision(valueAt(to), range))}
      step={keyStep(range)}
    />
  );
}

/** All that can be dragged or clicked on the plot of an entry. */
export function Overlay({ subject, entry, scale }: { subject: Subject; entry: number; scale: Scale }): JSX.Element {
  const { result, solutions, approached, choice } = subject;
  const dragging = useLive((state) => state.dragging !== undefined);
  const isMovable = useMovable(subject);
  const board = boardOf(subject, entry, scale);
  const restarts = !subject.modes && isMovable('start') && startsOf(result).map(lockOf).every(isMovable);
  const pins = board.pins.filter((pin) => pin.entry === entry && isMovable('problem') && isSettable(pin, result));
  const hasCuts = choice.kind !== 'plane' && entry === choice.entries[0] && isMovable('mesh');
  return (
    <>
      {restarts && !dragging && choice.kind !== 'error' && (
        <SolutionTargets
          solutions={solutions}
          approached={approached}
          pointsOf={(one) => (choice.kind === 'plane' ? orbitIn(one, choice.entries) : solutionCurve(one, entry))}
          onPick={(one) => startNear(result, one, solutions)}
          scale={scale}
        />
      )}
      {pins.map((pin) => (
        <PinHandle key={pin.condition} subject={subject} pin={pin} scale={scale} />
      ))}
      {hasCuts &&
        cutsOf(result.job.system).map((cut) => (
          <CutHandle key={cut.outward} subject={subject} cut={cut} scale={scale} />
        ))}
      {board.starts
        .filter((start) => isMovable(lockOf(start)))
        .map((start) => (
          <StartHandle key={start.entry} subject={subject} board={board} start={start} />
        ))}
    </>
  );
}
