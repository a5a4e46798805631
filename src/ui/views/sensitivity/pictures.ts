import type { Gap } from '../../../analysis/gap';
import type { Shots } from '../../../analysis/sensitivity';
import type { Stretch } from '../../../analysis/stretch';
import { sliceOf } from '../../../solve/slice';
import type { Result } from '../../../solve/result';
import { raised, short } from '../../common/format';
import type { Tone } from '../../common/theme';
import { dots, label, line, type Frame, type Line, type Mark, type Picture } from '../../plot/marks';
import { extent, padded, type Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import { placeLabels, tagOf } from '../../plot/placeLabels';
import type { Points } from '../../plot/thin';
import { zeroLine } from '../stepMarks';
import { insteadName, lettersOf } from './words';

export interface Drawn {
  frame: Frame;
  draw: (scale: Scale) => Picture;
  description: string;
}

/** The run's colour, and the names of the free value, of the curve and its derivative by that, and of the x axis. */
export interface Look extends Record<'s' | 'u' | 'z' | 'x', string> {
  tone: Tone;
}

export function lookOf(result: Result): Look {
  const { s, z } = lettersOf(result);
  const { u, x } = result.reading.names;
  return { s, u, z, x, tone: toneOf(result.job.settings) };
}

const SPARE_TONES: Tone[] = ['secant', 'bisection'];

/** Of the second shot and all that is made from it: a colour that neither a rule nor the first shot has. */
const gapTone = ({ tone }: Look): Tone => SPARE_TONES[Number(tone === SPARE_TONES[0])];

const BARS = 12;

const frameOf = (x: Float64Array, across: string, title: string, columns: ArrayLike<number>[]): Frame => ({
  x: { range: padded(extent(x), 0.03), title: across },
  y: { range: padded(extent(...columns), 0.1), title },
});

/** Upright strokes between two curves. They stand at the same places in both plots. */
function bars(x: Float64Array, from: ArrayLike<number>, to: ArrayLike<number>, tone: Tone): Line {
  const count = Math.min(BARS, x.length - 1);
  const places = Array.from({ length: count + 1 }, (_, j) => Math.round((j * (x.length - 1)) / count));
  return line(
    places.flatMap((i) => [x[i], x[i], NaN]),
    places.flatMap((i) => [from[i], to[i], NaN]),
    { tone, width: 2, opacity: 0.3 },
  );
}

export function shotsPicture({ x, u, nearby, widest }: Gap<unknown>, look: Look, k: number): Drawn {
  const { s, tone } = look;
  const own = line(x, u, { name: `shot ${k}`, tone, width: 2.5 });
  const second = nearby && line(x, nearby.u, { name: `from ${s} + Δ${s}`, tone: gapTone(look), width: 2 });
  const curves = second ? [second, own] : [own];
  const gap = nearby ? [bars(x, u, nearby.u, gapTone(look))] : [];
  const inGap = nearby
    ? [0.1, 0.3, 0.5, 0.7, 0.9].map((t) => ({ x, y: u.map((value, i) => value + t * (nearby.u[i] - value)) }))
    : [];
  return {
    frame: frameOf(x, '', look.u, [u, widest?.u ?? []]),
    draw: (scale) => ({
      still: [
        ...gap,
        ...curves,
        ...placeLabels(
          curves.map((curve) => tagOf(curve)),
          inGap,
          scale,
        ),
      ],
    }),
    description: `Shot ${k} and a nearby shot, with the gap between them`,
  };
}

/** A dot on z's far end, and l beside it. Where l is z's value there, a bar shows it as a height. */
function endMarks(z: Float64Array, text: string, result: Result, scale: Scale): Mark[] {
  const { far } = sliceOf(result);
  const end = far.of(z);
  const top = scale.frame.y.range[1];
  return [
    ...(far.plain ? [line([far.x, far.x], [0, end], { name: text, tone: 'ink', width: 3.5 })] : []),
    dots([far.x], [end], { name: text, tone: 'ink', size: 9 }),
    label(far.inward > 0 ? scale.x.shift(far.x, 16) : far.x, scale.y.shift(top, -10), {
      text,
      tone: 'ink',
      bold: true,
      size: 14,
      anchor: far.inward > 0 ? 'start' : 'end',
    }),
  ];
}

/** What ties z to the misses, and the points that labels must keep clear of for that. */
export interface Ends {
  marks(scale: Scale): Mark[];
  clear: Points[];
  description: string;
}

export function farEnd({ truth, instead }: Shots, result: Result): Ends {
  const { l, lIs } = lettersOf(result);
  const { far } = sliceOf(result);
  return {
    marks: (scale) =>
      truth ? endMarks(truth.z, `${instead ? 'true ' : ''}${l} = ${lIs} = ${short(truth.l, 4)}`, result, scale) : [],
    clear: [0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => ({ x: [far.x], y: [share * far.of(truth?.z ?? [0])] })),
    description: `${l} at the far end`,
  };
}

export function quotientPicture({ x, nearby, widest, truth, instead }: Gap<unknown>, look: Look, ends: Ends): Drawn {
  const { s, z } = look;
  const curves = [
    truth && line(x, truth.z, { name: z, tone: 'ink', width: 2 }),
    nearby && line(x, nearby.quotient.z, { name: `gap ÷ Δ${s}`, tone: gapTone(look), width: 2.5, dash: 'dash' }),
    instead &&
      line(x, instead.z, { name: insteadName(instead.rule, z), tone: instead.rule, width: 2.5, dash: 'dashdot' }),
  ].filter((curve) => curve !== undefined);
  const gap = nearby ? [bars(x, new Float64Array(x.length), nearby.quotient.z, gapTone(look))] : [];
  const columns = [[0], widest?.quotient.z ?? [], truth?.z ?? [], instead?.z ?? []];
  return {
    frame: frameOf(x, look.x, z, columns),
    draw: (scale) => ({
      still: [
        zeroLine(scale),
        ...gap,
        ...curves,
        ...ends.marks(scale),
        ...placeLabels(
          curves.map((curve) => tagOf(curve, { bold: curve.name === z })),
          ends.clear,
          scale,
        ),
      ],
    }),
    description: `The gap over Δ${s} beside ${z}, with ${ends.description}`,
  };
}

/** The power of ten at which z is drawn, so that z and y both show however small the miss has become. */
const decadeOf = (factor: number): number =>
  factor === 0 || Math.abs(Math.log10(Math.abs(factor))) < 0.7 ? 0 : Math.round(Math.log10(Math.abs(factor)) + 0.4);

/** Where the player is, as against the phase in which the shot is projected. */
export type Moment = 'before' | 'during' | 'after';

export function stretchPicture(x: Float64Array, stretch: Stretch, result: Result, moment: Moment): Drawn {
  const letters = lettersOf(result);
  const { z, y, factor } = stretch;
  const { settings } = result.job;
  const tone = toneOf(settings);
  const decade = decadeOf(factor);
  const start = 10 ** decade;
  const times = (by: number): Float64Array => z.map((value) => by * value);
  const name = (decade === 0 ? '' : `10${raised(decade)} × `) + letters.z;
  const plain = line(x, times(start), { name, tone: 'ink', width: 2, opacity: moment === 'before' ? 1 : 0.4 });
  const correction = line(x, y, { name: `correction ${letters.y}`, tone, width: 8, opacity: 0.35 });
  const stretched = (t: number): Line =>
    line(x, times((1 - t) * start + t * factor), { name: `${short(factor)} × ${letters.z}`, tone: 'ink', width: 2 });
  const named = moment === 'before' ? [correction, plain] : [correction, plain, stretched(1)];
  return {
    frame: frameOf(x, result.reading.names.x, '', [[0], plain.y, y, times(factor)]),
    draw(scale) {
      const labels = placeLabels(
        named.map((curve) => tagOf(curve)),
        [{ x: scale.frame.x.range, y: [0, 0] }],
        scale,
      );
      const isLast = ({ text }: { text: string }): boolean => moment !== 'before' && text === stretched(1).name;
      const still = [zeroLine(scale), correction, plain, ...labels.filter((mark) => !isLast(mark))];
      const moving = (t: number): Mark[] => [stretched(t), ...(t === 1 ? labels.filter(isLast) : [])];
      return moment === 'during' ? { still, moving } : { still: [...still, ...(moment === 'after' ? moving(1) : [])] };
    },
    description: `${letters.z}, stretched onto the correction ${letters.y}`,
  };
}
