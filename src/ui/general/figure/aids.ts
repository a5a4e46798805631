import type { Curves, SystemShot } from '../../../methods/general/types';
import { bracket } from '../../figure/phaseMarks';
import { aimOf, arrow, pointerLength, strokes, tangent, type Aim } from '../../figure/pointers';
import { dots, type Mark } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import { areaOf } from '../../plot/viewport';
import type { Shot } from '../step/types';
import { meshOf } from './curves';
import { heightAt, placeOf, type Pin } from './pins';
import type { Start } from './starts';
import type { Moment } from './subject';

/** The plot of one entry against x, with the conditions and the free values that it shows: its own, or its slope's. */
export interface Board {
  entry: number;
  pins: Pin[];
  starts: Start[];
  /** Whether it is the lowest of the plots. */
  isLast: boolean;
  scale: Scale;
}

/** Room for a miss and its number, in pixels. */
export const MISS_ROOM = 58;

export const heightInside = (scale: Scale): number => areaOf(scale).bottom - areaOf(scale).top;

/** A low plot takes a shorter pointer, so that a steep one stays on it. */
export const reachOn = (scale: Scale): number =>
  Math.min(pointerLength(scale), Math.max(36 * scale.zoom, 0.6 * heightInside(scale)));

/** The way in which a trajectory sets out. */
export const aimOn = ({ entry, scale }: Board, { values, interval }: Curves, slope = values[entry + 1][0]): Aim =>
  aimOf(interval[0], { u: scale.y.clamp(values[entry][0]), v: slope }, scale);

/** A value is a dot. A slope is the tangent that it asks of the `curves` on show. */
export function conditionMarks({ entry, pins, scale }: Board, interval: Curves['interval'], curves?: Curves): Mark[] {
  const values = pins.filter((pin) => pin.entry === entry);
  const tangents = pins.flatMap((pin) => {
    const u = curves && pin.entry !== entry ? heightAt(pin, curves, entry) : NaN;
    const aim = aimOf(placeOf(pin, interval), { u, v: pin.value }, scale);
    return scale.y.holds(u) ? tangent(aim, pin.share === 1 ? -1 : 1, scale, 'ink', 'slope condition') : [];
  });
  const x = values.map((pin) => placeOf(pin, interval));
  const y = values.map(({ value }) => value);
  return [...tangents, dots(x, y, { name: 'boundary values', tone: 'ink', size: 11 })];
}

export function missMarks({ entry, pins, scale }: Board, shot: Curves & Pick<SystemShot, 'misses'>, t: number): Mark[] {
  const missed = pins.filter(({ missed }) => Number.isFinite(shot.misses[missed]));
  return missed.flatMap((pin, i) => {
    const x = placeOf(pin, shot.interval);
    const reached = heightAt(pin, shot, entry);
    const inward = scale.width - scale.x.toPixel(x) >= MISS_ROOM * scale.zoom ? -1 : 1;
    const value = pin.entry === entry ? pin.value : undefined;
    // A value and a slope at one point have room for one number, which is the value's.
    const yields = value === undefined && missed.some((other, j) => j !== i && other.share === pin.share);
    const word = value === undefined ? `${pin.name} miss` : undefined;
    return yields || !scale.x.holds(x)
      ? []
      : bracket({ x, value, inward, word }, reached, shot.misses[pin.missed], scale, t);
  });
}

/** A free slope is a pointer, which turns. A free value moves up or down. */
function startMarks(board: Board, { iterate, next, tone }: Moment, t: number): Mark[] {
  const { entry, starts, scale } = board;
  const turns = t > 0 && next;
  return starts.flatMap((start): Mark[] => {
    if (start.entry === entry) {
      if (!turns) return [];
      const [from, to] = [iterate, next].map((curves) => aimOn(board, curves, 0));
      const angle = Math.atan2(to.y - from.y, to.x - from.x);
      const way = arrow({ ...from, angle }, t * Math.hypot(to.y - from.y, to.x - from.x), scale);
      return [strokes(way, scale, { name: 'starting value', tone: 'ink', width: 2 })];
    }
    const pointer = (aim: Aim, style: { tone: Moment['tone']; opacity?: number }): Mark =>
      strokes(arrow(aim, reachOn(scale), scale), scale, { name: 'slope', width: 2, ...style });
    const from = aimOn(board, iterate);
    if (!turns) return [pointer(from, { tone })];
    const to = aimOn(board, next);
    const mixed = (part: keyof Aim): number => from[part] + t * (to[part] - from[part]);
    const aim = { x: mixed('x'), y: mixed('y'), angle: mixed('angle') };
    return [pointer(from, { tone, opacity: 0.4 }), pointer(aim, { tone: 'ink' })];
  });
}

/** A ring where a trajectory ends too soon, inside the frame. */
export function breakMark({ entry, scale }: Board, shot: Curves): Mark[] {
  const y = shot.values[entry];
  const i = Number.isNaN(y[y.length - 1]) ? y.findIndex(Number.isNaN) - 1 : -1;
  return scale.y.holds(y[i])
    ? [dots([meshOf(shot)[i]], [y[i]], { name: 'end', tone: 'miss', size: 8, hollow: true })]
    : [];
}

/** What a phase of a method that shoots adds to a plot. */
export function shotAids(board: Board, moment: Moment<Shot>, t: number): Mark[] {
  const { phase, iterate } = moment;
  const starts = startMarks(board, moment, phase === 'turn' ? t : 0);
  if (phase === 'draw') return [...starts, ...(t === 1 ? breakMark(board, iterate) : [])];
  return [...starts, ...missMarks(board, iterate, phase === 'miss' ? t : 1)];
}
