import type { SystemGap } from '../../../analysis/general/sensitivity';
import { interpolate } from '../../../numerics/mesh';
import type { SystemResult } from '../../../solve/general/result';
import { dots, line } from '../../plot/marks';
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
export function pinnedEnds({ x, truth }: SystemGap, { result, entry }: Shown): Ends {
  const J = signText(result, 'J');
  const pins = pinsOf(result).filter((pin) => pin.entry === entry && pin.missed >= 0);
  const bars = (truth ? pins : []).map(({ share }) => {
    const at = x[0] + share * (x[x.length - 1] - x[0]);
    return { at, height: interpolate(x, truth?.z ?? [], at) };
  });
  const style = { name: `entry of ${J}`, tone: 'ink' } as const;
  return {
    marks: () =>
      bars.flatMap(({ at, height }) => [
        line([at, at], [0, height], { ...style, width: 3.5 }),
        dots([at], [height], { ...style, size: 9 }),
      ]),
    clear: bars.flatMap(({ at, height }) => [0, 0.25, 0.5, 0.75, 1].map((t) => ({ x: [at], y: [t * height] }))),
    description: `a bar wherever its height is an entry of ${J}`,
  };
}
