import { blamedIn } from '../../methods/catalog';
import { sliceOf } from '../../solve/slice';
import { remainderOf, type Errors } from '../../store/findings';
import { errorText, short } from '../common/format';
import { label, line, type Frame, type Mark } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import type { Scale } from '../plot/scale';
import { tellingOf } from '../presenters/table';
import { bulkOf, heightOf } from './frame';
import { nameCurves } from './labels';
import { pictureThrough, type Lens } from './lens';
import type { Subject } from './picture';

/** Room above the largest error, for the words. */
export const HEADROOM = 1.25;
/** An earlier error that is this many frames high would be a mere wall. */
export const TALLEST = 30;
/** Curves look alike when they are this share of the frame apart: two or three pixels. */
export const MERGED = 0.005;

/** A round number that is at most `value`, and whose reciprocal is round too. */
export function roundedDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 4, 2.5, 2].find((digit) => digit * power <= value) ?? 1);
}

const spelled = new Intl.NumberFormat('en', { notation: 'compact', compactDisplay: 'long' });

/** `factor` is by how much the error is drawn larger than on the plot of the unknown. */
export function magnificationWords(factor: number, unknown: string): string {
  const exact = Math.max(factor, 1 / factor);
  const times = Number(exact.toPrecision(2));
  const about = Math.abs(times / exact - 1) > 1e-3 ? 'about ' : '';
  if (times === 1) return `On ${about}the same scale as ${unknown}`;
  const count =
    times >= 1e6 && times < 1e15 ? spelled.format(times) : times < 1e6 ? times.toLocaleString('en') : short(times);
  return `${factor > 1 ? 'Magnified' : 'Reduced'} ${about}${count} times`;
}

export const noiseWords = (noise: number): string =>
  `Too small to measure: ${errorText(noise / 2, noise).replace('<', 'under ')}`;

function remainderWords({ result }: Subject, errors: Errors, k: number): string | undefined {
  const remainder = remainderOf(errors, k);
  if (remainder === 'noise') return noiseWords(errors.noise);
  return remainder && `The ${blamedIn(result.job.settings)}’s error, which more steps cannot remove`;
}

export const wordsOn = (lines: (string | undefined)[], scale: Scale): Mark[] =>
  lines.flatMap((text, i) => {
    const x = scale.x.shift(scale.frame.x.range[0], 8);
    const y = scale.y.shift(scale.frame.y.range[1], 12 + 19 * i);
    return text ? label(x, y, { text, tone: i === 0 ? 'ink' : 'muted', bold: i === 0, anchor: 'start' }) : [];
  });

/** The iterate whose error is on show. A system that is solved once shows only its solution. */
const shownIterate = ({ result, position }: Subject): number =>
  Math.min(tellingOf(result).hidesIterates ? 1 : position.k, result.history.iterates.length - 1);

/** Whether the plot of u no longer tells the current iterate from the solution. */
export function haveMerged({ errors, position, result }: Subject, frame: Frame): boolean {
  const { k } = position;
  return (
    errors !== undefined && k > 0 && k < result.history.iterates.length && errors.error(k) < MERGED * heightOf(frame)
  );
}

/** Iterate minus solution, on a scale that follows the player. `frame` is that of u. */
export function errorPlot(subject: Subject, frame: Frame): Drawing & { words: string } {
  const { result, errors, whyNoErrors } = subject;
  const { x, curves, near, unknown } = sliceOf(result);
  const framing = (height: number): Frame => ({ x: frame.x, y: { range: [-height / 2, height / 2], title: 'error' } });
  if (!errors) {
    const words = whyNoErrors ?? '';
    return { frame: framing(heightOf(frame)), draw: (scale) => ({ still: wordsOn([words], scale) }), words };
  }
  const k = shownIterate(subject);
  const errorOf = (u: Float64Array): Float64Array => u.map((value, i) => value - errors.exact[i]);
  const whole = Number.isFinite(errors.error(k));
  const largest = whole
    ? errors.error(k)
    : Math.max(0, ...bulkOf(errorOf(curves[k])).filter(Number.isFinite).map(Math.abs));
  const size = Math.min(Math.max(largest, errors.noise) || heightOf(frame), 1e280);
  const factor = roundedDown(heightOf(frame) / (2 * HEADROOM * size));
  const remark = subject.position.k === k ? remainderWords(subject, errors, k) : undefined;
  const lensAt = (scale: Scale): Lens => {
    const words = magnificationWords(heightOf(frame) / heightOf(scale.frame), unknown);
    const zero = line([x[0], x[x.length - 1]], [0, 0], { tone: 'ink', width: 1.75, dash: 'dash' });
    const fits = ({ y }: { y: ArrayLike<number> }): boolean => bulkOf(y as Float64Array).every(scale.y.holds);
    const backdrop = [zero, ...wordsOn([words, remark], scale)];
    return {
      pointsOf: (u) => ({ x, y: errorOf(u) }),
      backdrop,
      labels: (named) =>
        nameCurves(
          named.filter((curve, i) => i === 0 || fits(curve)),
          [zero],
          scale,
          near.inward,
          backdrop,
        ),
      keeps: (j) => errors.error(j) < TALLEST * heightOf(scale.frame),
    };
  };
  return {
    frame: framing(heightOf(frame) / factor),
    draw: (scale) => pictureThrough(lensAt(scale), subject, scale),
    words: [magnificationWords(factor, unknown), remark].filter(Boolean).join('. '),
  };
}
