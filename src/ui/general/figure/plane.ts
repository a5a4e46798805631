import { dashedCurve, markedSolution } from '../../figure/picture';
import { namesAtEnds, orbitOf } from '../../figure/slopePlots';
import { dots, line, type Mark, type Picture } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import type { Points } from '../../plot/thin';
import { toneOf } from '../../presenters/table';
import { carriedOn } from './cut';
import { pictureThrough, type Lens } from './picture';
import { heightAt, pinsOf, type Pin } from './pins';
import type { Moment, Subject } from './subject';

/** What the conditions at one point ask of the two entries. */
interface Target {
  pin: Pin;
  x?: number;
  y?: number;
}

function targetsOf({ result, choice }: Subject): Target[] {
  const pins = pinsOf(result).filter(({ entry }) => choice.entries.includes(entry));
  const firsts = pins.filter((pin) => pin === pins.find(({ share }) => share === pin.share));
  return firsts.map((pin) => {
    const [y, x] = choice.entries.map(
      (j) => pins.find(({ share, entry }) => share === pin.share && entry === j)?.value,
    );
    return { pin, x, y };
  });
}

/** Two values are a point, and one is a line. */
function targetMark({ x, y }: Target, { frame }: Scale): Mark {
  if (x !== undefined && y !== undefined) return dots([x], [y], { name: 'boundary values', tone: 'ink', size: 11 });
  const style = { name: 'condition', tone: 'muted', width: 1.5, dash: 'dot', aid: true } as const;
  return line(x === undefined ? frame.x.range : [x, x], y === undefined ? frame.y.range : [y, y], style);
}

/** From where a trajectory is at a condition's point, the share t of the way to where it should be. */
function missMark(target: Target, { iterate }: Moment, [upward, across]: number[], t: number): Mark {
  const way = (entry: number, goal?: number): number[] => {
    const from = heightAt(target.pin, iterate, entry);
    return [from, from + t * ((goal ?? from) - from)];
  };
  return line(way(across, target.x), way(upward, target.y), { name: 'miss', tone: 'miss', width: 2, aid: true });
}

export const orbitIn = ({ values }: { values: Float64Array[] }, [upward, across]: number[]): Points =>
  orbitOf(values[across], values[upward]);

/** One entry against another. */
export function planePicture(subject: Subject, scale: Scale): Picture {
  const { result, solutions, choice } = subject;
  const marked = markedSolution(subject);
  const targets = targetsOf(subject);
  const lens: Lens = {
    pointsOf: (curves) => orbitIn(curves, choice.entries),
    backdrop: [
      ...solutions.map((one) =>
        dashedCurve(orbitIn(carriedOn(one, result.job.system), choice.entries), one === marked),
      ),
      ...targets.map((target) => targetMark(target, scale)),
    ],
    // A projection ends on the conditions, and its name would run off the plot there.
    labels: (curves) =>
      namesAtEnds(
        curves.filter(({ text }) => /^\d/.test(text)),
        scale,
        1,
      ),
    dotsOn: ({ x, y }) => [dots([x[0]], [y[0]], { tone: toneOf(result.job.settings), size: 9 })],
    aids: (moment, t) =>
      moment.iterate.kind === 'curve' || moment.phase === 'draw'
        ? []
        : targets.map((target) => missMark(target, moment, choice.entries, moment.phase === 'miss' ? t : 1)),
  };
  return pictureThrough(lens, subject, scale);
}
