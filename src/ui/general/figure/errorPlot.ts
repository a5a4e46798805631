import type { Curves } from '../../../methods/general/types';
import { minus } from '../../../numerics/vectors';
import {
  HEADROOM,
  magnificationWords,
  MERGED,
  noiseWords,
  roundedDown,
  TALLEST,
  wordsOn,
} from '../../figure/errorPlot';
import { bulkOf, heightOf } from '../../figure/frame';
import { nameCurves } from '../../figure/labels';
import { line, type Frame } from '../../plot/marks';
import type { Drawing } from '../../plot/registry';
import type { Scale } from '../../plot/scale';
import { isRoomy } from './curvePlot';
import { meshOf } from './curves';
import { cutMarks } from './cut';
import { pictureThrough, type Lens } from './picture';
import type { Subject } from './subject';

/** In pixels. A narrower plot leaves the size of the error to the numbers on its axis. */
const WORDED_WIDTH = 210;

/** Whether none of the plots, in these frames, tells the current iterate from the solution. */
export function haveMerged({ errors, position: { k }, choice }: Subject, frames: Frame[]): boolean {
  if (!errors || k === 0 || choice.kind !== 'curves') return false;
  return choice.entries.every((entry, i) => errors.errorsOf(k)[entry] < MERGED * heightOf(frames[i]));
}

/** An entry's iterate minus its solution, on a scale that follows the player. `frame` is that of the entry itself. */
export function errorPlot(subject: Subject, entry: number, frame: Frame): Drawing & { words: string } {
  const { result, errors, choice, position } = subject;
  const name = frame.y.title;
  const framing = (height: number): Frame => ({
    x: frame.x,
    y: { range: [-height / 2, height / 2], title: `error in ${name}` },
  });
  if (!errors) {
    const words = subject.whyNoErrors ?? '';
    const written = entry === choice.entries[0] ? [words] : [];
    return { frame: framing(heightOf(frame)), draw: (scale) => ({ still: wordsOn(written, scale) }), words };
  }
  const errorOf = ({ values }: Curves): Float64Array => minus(values[entry], errors.exact.values[entry]);
  const error = errors.errorsOf(position.k)[entry];
  const noise = errors.noises[entry];
  const largest = Number.isFinite(error)
    ? error
    : Math.max(0, ...bulkOf(errorOf(result.history.iterates[position.k])).filter(Number.isFinite).map(Math.abs));
  const size = Math.min(Math.max(largest, noise) || heightOf(frame), 1e280);
  const factor = roundedDown(heightOf(frame) / (2 * HEADROOM * size));
  const remark = error < noise ? noiseWords(noise) : undefined;
  function lensAt(scale: Scale): Lens {
    const zero = line(errors?.exact.interval ?? [], [0, 0], { tone: 'ink', width: 1.75, dash: 'dash' });
    const words = [magnificationWords(heightOf(frame) / heightOf(scale.frame), name), remark];
    const written = scale.inner < WORDED_WIDTH * scale.zoom ? [] : isRoomy(scale) ? words : [remark ?? words[0]];
    const backdrop = [zero, ...cutMarks(result, scale, entry === choice.entries[0]), ...wordsOn(written, scale)];
    const fits = (y: ArrayLike<number>): boolean => isRoomy(scale) && bulkOf(y as Float64Array).every(scale.y.holds);
    return {
      pointsOf: (curves) => ({ x: meshOf(curves), y: errorOf(curves) }),
      backdrop,
      labels: (named) =>
        nameCurves(
          named.filter(({ strong, y }) => strong || fits(y)),
          [zero],
          scale,
          1,
          backdrop,
        ),
      keeps: (j) => (errors?.errorsOf(j)[entry] ?? NaN) < TALLEST * heightOf(scale.frame),
    };
  }
  return {
    frame: framing(heightOf(frame) / factor),
    draw: (scale) => pictureThrough(lensAt(scale), subject, scale),
    words: [magnificationWords(factor, name), remark].filter(Boolean).join('. '),
  };
}
