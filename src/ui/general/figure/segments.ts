import type { SystemSegmented } from '../../../methods/general/segments';
import { offsetsOf } from '../../../numerics/general/system';
import type { Mark } from '../../plot/marks';
import { amplificationAt } from '../../segments/account';
import { amplificationLabels, arriving, broken, gapMarks, startDots, turningMarks } from '../../segments/marks';
import { segmentCaptions } from '../../segments/words';
import { accountOf } from '../step/segments';
import { breakMark, missMarks, type Board } from './aids';
import { untilGone } from './broken';
import { meshOf } from './curves';
import type { Drawing } from './drawings';
import type { Moment } from './subject';

function aids(board: Board, { result, k, phase, iterate, next, tone }: Moment<SystemSegmented>, t: number): Mark[] {
  const { entry, scale, isLast } = board;
  const { segments, values } = iterate;
  const sloped = entry + 1 < values.length && !offsetsOf(result.job.system).includes(entry + 1);
  const sheet = { x: meshOf(iterate), entry, sloped, tone, scale };
  const found = isLast ? amplificationAt(result.finding.amplifications, k) : undefined;
  const starts = [startDots(sheet, segments), ...amplificationLabels(sheet, segments, found)];
  if (phase === 'draw') return [...starts, ...(t === 1 ? breakMark(board, iterate) : [])];
  const grown = phase === 'gaps' ? t : 1;
  return [
    gapMarks(sheet, segments, grown),
    ...missMarks(board, { ...iterate, misses: segments.misses }, grown),
    ...starts,
    ...(phase === 'turn' && next ? turningMarks(sheet, segments, next.segments, t) : []),
  ];
}

export const ofSegments: Drawing<SystemSegmented> = {
  caption: (moment) => segmentCaptions[moment.phase as keyof typeof segmentCaptions](accountOf(moment)),
  aids,
  outline(curves: SystemSegmented, pointsOf, scale) {
    const { segments } = curves;
    const values = curves.values.map((column, entry) => arriving(column, segments, entry));
    const own = untilGone(pointsOf(curves), curves, scale);
    return broken(own, pointsOf({ ...curves, values }), segments.joints, values[0].length);
  },
  dotted: false,
  scaledParts(iterate, factor) {
    const { segments } = iterate;
    const [starts, arrivals] = [segments.starts, segments.arrivals].map((list) => list.map((value) => factor * value));
    return { ...iterate, segments: { ...segments, starts, arrivals } };
  },
};
