import { useCallback, type JSX } from 'react';
import type { ClaimName } from '../../../analysis/equivalence';
import type { RuleName } from '../../../methods/rules';
import { nameCurves } from '../../figure/labels';
import { line } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { extent, padded, type Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import { wordings } from './words';

export type DrawnPair = { x: Float64Array; y: Float64Array }[];

interface Props {
  name: ClaimName;
  /** For each iterate. */
  pairs: DrawnPair[];
  k: number;
  /** The scene's own rule. */
  linearization: RuleName;
  titles: { x: string; y: string };
  /** The interval, which the frame holds even where there is no pair. */
  interval?: ArrayLike<number>;
}

/** The two curves that a theorem says are one. */
export function PairPlot({ name, pairs, k: wanted, linearization, titles, interval = [] }: Props): JSX.Element {
  const k = Math.max(0, Math.min(wanted, pairs.length - 1));
  const draw = useCallback(
    (scale: Scale) => {
      const pair = pairs.at(k);
      if (!pair) return { still: [] };
      const tone = toneOf({
        method: 'shooting',
        linearization: name === 'newton' || name === 'picard' || name === 'constant-slope' ? name : linearization,
      });
      const [one, other] = wordings[name].sides.map((side) => (name === 'limit' ? side : `${side} ${k}`));
      return {
        still: [
          line(pair[0].x, pair[0].y, { name: one, tone, width: 7, opacity: 0.35 }),
          line(pair[1].x, pair[1].y, { name: other, tone: 'ink', width: 2, dash: 'dot' }),
          ...nameCurves(
            [
              { ...pair[0], text: one, tone },
              { ...pair[1], text: other, tone: 'ink' },
            ],
            [],
            scale,
          ),
        ],
      };
    },
    [pairs, name, k, linearization],
  );
  const framed = pairs.slice(0, Math.max(3, k + 1)).flat();
  const frame = {
    x: { range: padded(extent(interval, ...framed.map(({ x }) => x)), 0.02), title: titles.x },
    y: { range: padded(extent(...framed.map(({ y }) => y)), 0.2), title: titles.y },
  };
  return <Plot frame={frame} draw={draw} description={`${wordings[name].title}: the two curves overlaid`} />;
}
