import { useCallback, useState, type JSX, type ReactNode } from 'react';
import type { Branches, Spot } from '../../../analysis/branches';
import { valueAtShare } from '../../../numerics/range';
import { rangeKey, valueKey, type Patch } from '../../../scene/keys';
import { rangeText } from '../../../scene/parameters';
import type { Sweep } from '../../../scene/sweep';
import { short } from '../../common/format';
import type { Tone } from '../../common/theme';
import { dots, line } from '../../plot/marks';
import { distance } from '../../plot/pixels';
import { Plot } from '../../plot/Plot';
import { extent, padded, type Pixel, type Scale } from '../../plot/scale';
import { junctionLabels } from './labels';
import { branchWords, coverageWords } from './words';

/** A click this near a fold, in pixels, is meant for it. */
const SNAP = 8;

/** Gives the swept parameter a value, and keeps its slider's range. */
export const valuePatch = ({ parameter }: Sweep, value: number): Patch => ({
  [valueKey(parameter.name)]: String(value),
  [rangeKey(parameter.name)]: rangeText(parameter.range),
});

interface Props<Picked> {
  output: Branches<Spot, Picked>;
  sweep: Sweep;
  /** Of the number that is drawn upward. */
  name: string;
  /** That number for the solutions at the parameter's own value, and for the iterate on show. */
  here: number[];
  iterate?: number;
  tone: Tone;
  onLoad: (point: Picked) => void;
  /** Lies in the plot's corner. */
  chooser?: ReactNode;
}

/** The solutions against a parameter. */
export function Diagram<Picked extends Spot>({
  output,
  sweep,
  name,
  here,
  iterate = NaN,
  tone,
  onLoad,
  chooser,
}: Props<Picked>): JSX.Element {
  const { range, parameter } = sweep;
  const { points } = output;
  const [chosen, setIndex] = useState(0);
  const index = Math.min(chosen, points.length - 1);
  const draw = useCallback(
    (scale: Scale) => {
      const x = ({ t }: Spot): number => valueAtShare(range, t);
      const { curves, junctions } = output;
      const now = parameter.value;
      return {
        still: [
          line([now, now], scale.frame.y.range, { name: 'current', tone: 'muted', width: 1, dash: 'dot' }),
          ...curves.map((curve) =>
            line(
              curve.map(x),
              curve.map(({ s }) => s),
              { name: 'branch', tone: 'ink', width: 2 },
            ),
          ),
          dots(
            junctions.map(x),
            junctions.map(({ s }) => s),
            { name: 'folds', tone: 'miss', size: 10 },
          ),
          ...junctionLabels(output, range, scale),
          dots(
            here.map(() => now),
            here,
            { name: 'solutions', tone: 'ink', size: 9, hollow: true },
          ),
          dots([now], [iterate], {
            name: 'this iterate',
            tone,
            size: 9,
          }),
        ],
      };
    },
    [output, range, parameter.value, here, iterate, tone],
  );

  // A branch that runs off to infinity leaves the frame.
  const middle = points.map(({ s }) => s).sort((a, b) => a - b)[Math.floor(points.length / 2)];
  const offset = ({ s }: Spot): number => Math.abs(s - middle);
  const usual = points.map(offset).sort((a, b) => a - b)[Math.floor(0.6 * points.length)];
  const bound = Math.max(4 * usual, ...output.junctions.map((junction) => 1.5 * offset(junction))) || Infinity;
  const frame = {
    x: { range: [range.low, range.high] as [number, number], title: parameter.glyph, log: range.log },
    y: {
      range: padded(extent(points.filter((point) => offset(point) <= bound).map(({ s }) => s))),
      title: name,
    },
  };
  const loadNearest = (click: Pixel, scale: Scale): void => {
    const pixel = ({ t, s }: Spot): Pixel => ({
      x: scale.x.toPixel(valueAtShare(range, t)),
      y: scale.y.toPixel(s),
    });
    const folds = output.junctions.filter(({ kind }) => kind === 'fold').map(pixel);
    const target = folds.find((fold) => distance(fold, click) <= SNAP) ?? click;
    const distances = points.map((point) => distance(pixel(point), target));
    const nearest = distances.indexOf(Math.min(...distances));
    if (nearest < 0) return;
    setIndex(nearest);
    onLoad(points[nearest]);
  };
  const plot = (
    <Plot frame={frame} draw={draw} description={`The solutions against ${parameter.glyph}`} onPick={loadNearest} />
  );
  return (
    <>
      <p className="lead">{branchWords(output, parameter.glyph)}</p>
      {chooser ? (
        <div className="with-switch">
          {chooser}
          {plot}
        </div>
      ) : (
        plot
      )}
      {points[index] && (
        <label className="pager">
          <span>Walk along the branches</span>
          <input
            type="range"
            max={points.length - 1}
            value={index}
            aria-valuetext={`${parameter.glyph} = ${short(valueAtShare(range, points[index].t), 4)}, ${name} ${short(points[index].s, 4)}`}
            onChange={({ target }) => {
              setIndex(Number(target.value));
              onLoad(points[Number(target.value)]);
            }}
          />
        </label>
      )}
      {output.curves.length > 0 && <p className="note">{coverageWords(output, parameter.glyph)}</p>}
    </>
  );
}
