import type { SystemGap } from '../../../analysis/general/sensitivity';
import { interpolate } from '../../../numerics/mesh';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { dots, label, line, type Mark } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import type { Ends, Look } from '../../views/sensitivity/pictures';
import { pinsOf } from '../figure/pins';
import { indexed } from '../step/labels';
import { signText } from '../step/signs';

/** Shot k, the free value that is changed, and the entry of z that is drawn. */
export interface Shown {
  result: SystemResult;
  k: number;
  changed: number;
  entry: number;
}

export function lookOf({ result, changed, entry }: Shown): Look {
  const { entries, variable } = result.general.equations;
  const { settings, system } = result.job;
  const s = settings.start.length > 1 ? indexed(signText(result, 's'), changed) : signText(result, 's');
  const u = entries[entry].text;
  // The two shots may have intervals of their own.
  const x = system.ends ? 'share of the interval' : variable.text;
  return { s, u, z: `∂${u}/∂${s}`, x, tone: toneOf(settings) };
}

/** Where a missed condition gives the entry its value, the height of its Z is an entry of J. */
export function pinnedEnds({ x, truth, instead }: SystemGap, { result, changed, entry }: Shown): Ends {
  const J = signText(result, 'J');
  const bars = pinsOf(result).flatMap(({ entry: pinned, share, missed }) => {
    if (!truth || pinned !== entry || missed < 0) return [];
    const at = x[0] + share * (x[x.length - 1] - x[0]);
    const name = truth.l.length > 1 ? indexed(indexed(J, missed) + (truth.l.length > 9 ? ',' : ''), changed) : J;
    return { at, height: interpolate(x, truth.z, at), text: `${name} = ${short(truth.l[missed], 4)}` };
  });
  const text = (instead ? 'true ' : '') + bars.map((bar) => bar.text).join(', ');
  const heading = (scale: Scale): Mark =>
    label(x[x.length - 1], scale.y.shift(scale.frame.y.range[1], -10), {
      text,
      tone: 'ink',
      bold: true,
      size: 14,
      anchor: 'end',
    });
  return {
    marks: (scale) => [
      ...bars.flatMap(({ at, height, text: name }) => [
        line([at, at], [0, height], { name, tone: 'ink', width: 3.5 }),
        dots([at], [height], { name, tone: 'ink', size: 9 }),
      ]),
      ...(bars.length > 0 ? [heading(scale)] : []),
    ],
    clear: bars.flatMap(({ at, height }) => [0, 0.25, 0.5, 0.75, 1].map((t) => ({ x: [at], y: [t * height] }))),
    description: `a bar wherever its height is an entry of ${J}`,
  };
}
