import type { Segmented } from '../../methods/multipleShooting';
import { last } from '../../numerics/vectors';
import type { Slice } from '../../solve/slice';
import { partOf } from '../figure/lens';
import { bracket, breakMark, strongLine } from '../figure/phaseMarks';
import type { Mark } from '../plot/marks';
import type { Points } from '../plot/thin';
import { amplificationAt, standingOf, type Account } from '../segments/account';
import { segmentLines } from '../segments/lines';
import {
  amplificationLabels,
  arriving,
  broken,
  gapMarks,
  startDots,
  turningMarks,
  type Sheet,
} from '../segments/marks';
import { gapColumns, segmentCaptions } from '../segments/words';
import { helper, missTex } from './tex';
import type { Presenter, Stage, Step } from './types';

function accountOf(step: Step<Segmented>): Account {
  const { result, slice, iterate } = step;
  const { u, x, tex } = result.reading.names;
  const missed = [slice.left, slice.right].slice(-iterate.segments.misses.length);
  return {
    ...standingOf(step),
    entries: [
      { text: u, tex: tex.u },
      { text: `${u}′`, tex: `{${tex.u}}'` },
    ],
    curves: 2,
    variable: { text: x, tex: tex.x },
    x: slice.x,
    missTex: missed.map((end) => missTex(result, end, `{${tex.u}}`, end.letter)),
    sign: (letter) => (letter === 's' || letter === 'E' ? letter : helper(result, letter)),
  };
}

const through: NonNullable<Presenter<Segmented>['through']> = ({ u, slopes, segments }, pointsOf) =>
  broken(
    pointsOf(u, slopes),
    pointsOf(arriving(u, segments, 0), slopes && arriving(slopes, segments, 1)),
    segments.joints,
    u.length,
  );

const outline = (iterate: Segmented, { x }: Slice): Points => through(iterate, (y) => ({ x, y }));

const sheetOf = ({ slice, tone, scale }: Stage): Sheet => ({ x: slice.x, entry: 0, sloped: true, tone, scale });

function startMarks(stage: Stage<Segmented>): Mark[] {
  const { result, k, iterate } = stage;
  const found = amplificationAt(result.finding.amplifications, k);
  return [startDots(sheetOf(stage), iterate.segments), ...amplificationLabels(sheetOf(stage), iterate.segments, found)];
}

function missMarks(stage: Stage<Segmented>, t: number): Mark[] {
  const { slice, iterate, scale } = stage;
  const { u, segments } = iterate;
  return [
    gapMarks(sheetOf(stage), segments, t),
    ...bracket(slice.right, last(u), last(segments.misses), scale, t),
    ...startMarks(stage),
  ];
}

export const multipleShooting: Presenter<Segmented, 'draw' | 'gaps' | 'turn'> = {
  dash: 'dashdotdot',
  phases: {
    draw: {
      caption: (step) => segmentCaptions.draw(accountOf(step)),
      arrives: true,
      marks: (stage, t) => [
        strongLine(partOf(outline(stage.iterate, stage.slice), t, 1), `${stage.k}`, stage.tone),
        ...startMarks(stage),
        ...(t === 1 ? breakMark({ ...stage, slice: { ...stage.slice, near: stage.slice.left } }) : []),
      ],
    },
    gaps: { caption: (step) => segmentCaptions.gaps(accountOf(step)), marks: missMarks },
    turn: {
      caption: (step) => segmentCaptions.turn(accountOf(step)),
      marks(stage, t) {
        const { iterate, next = iterate } = stage;
        return [...missMarks(stage, 1), ...turningMarks(sheetOf(stage), iterate.segments, next.segments, t)];
      },
    },
  },
  outline,
  through,
  // For the amplifications, along the foot.
  widened: ([low, high]) => [low - 0.08 * (high - low), high],
  lines: (step) => segmentLines(accountOf(step)),
  columns: () => gapColumns,
};
