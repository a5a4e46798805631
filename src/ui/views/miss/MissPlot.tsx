import { useCallback, type JSX } from 'react';
import type { MissCurve } from '../../../analysis/missGraph';
import { uses } from '../../../methods/catalog';
import { toPixelPrecision } from '../../figure/SlopeHandle';
import { Handle, keyStep } from '../../plot/Handle';
import { dots, line, type Frame } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import type { Pixel, Scale } from '../../plot/scale';
import { Track } from '../../plot/Track';
import { toneOf } from '../../presenters/table';
import { stepPicture, zeroLine, type GraphShot } from '../stepMarks';
import { SmallPrint, type Steps } from './steps';

interface Props extends Steps {
  curve: MissCurve;
  frame: Frame;
  /** Keep it stable, or the plot is redrawn. */
  shots: GraphShot[];
  /** The true roots, which are marked beside the mesh's. Keep it stable too. */
  known?: number[];
  start: number;
  aim: (start: string) => void;
  nudge: (change: number) => void;
}

/** The range that the axis would have if it were everywhere as fine as at this value. */
const rangeNear = (value: number, { frame, inner, zoom, x }: Scale): [number, number] =>
  frame.x.signedLog ? [0, ((x.shift(value, 1) - value) * inner) / zoom] : frame.x.range;

function gapsOf({ s, miss }: MissCurve): [number, number][] {
  const starts = s.filter((_, i) => Number.isNaN(miss[i]) && !Number.isNaN(miss[i - 1]));
  const ends = s.filter((_, i) => Number.isNaN(miss[i]) && !Number.isNaN(miss[i + 1]));
  return starts.map((start, i) => [start, ends[i]]);
}

function Gaps({ curve, scale }: { curve: MissCurve; scale: Scale }): JSX.Element[] {
  return gapsOf(curve)
    .map((gap) => gap.map(scale.x.clamp))
    .filter(([from, to]) => from < scale.frame.x.range[1] && to > scale.frame.x.range[0])
    .map(([from, to]) => (
      <div
        key={from}
        className="gap"
        style={{
          left: scale.x.toPixel(from),
          width: scale.x.toPixel(to) - scale.x.toPixel(from),
          top: scale.margin.t,
          bottom: scale.margin.b,
        }}
      />
    ));
}

/** The miss against one free value, with a run's steps on it and a handle for their start. */
export function MissPlot({ curve, frame, result, shots, known, k, stepping, start, aim, nudge }: Props): JSX.Element {
  const { settings } = result.job;
  const shoots = uses(settings.method, 'slope');
  const tone = toneOf(settings);
  const draw = useCallback(
    (scale: Scale) => {
      const { still, moving } = stepPicture(shots, k, stepping, tone, scale);
      const graph = line(curve.s, curve.miss, { name: 'miss', tone: 'miss', width: 2.5 });
      const roots = dots(
        curve.roots.map(({ s }) => s),
        curve.roots.map(() => 0),
        { name: 'roots', tone: 'ink', size: 8, hollow: true },
      );
      const truths = (known ?? []).map((s) =>
        line([s, s], scale.frame.y.range, { tone: 'muted', width: 1, dash: 'dash', opacity: 0.6 }),
      );
      return { still: [...truths, zeroLine(scale), graph, ...still], moving, above: [roots] };
    },
    [curve, shots, known, k, stepping, tone],
  );
  const aimAt = ({ x }: Pixel, scale: Scale): void => {
    const value = scale.x.clamp(scale.x.fromPixel(x));
    aim(toPixelPrecision(value, rangeNear(value, scale)));
  };
  const tracks = [
    { x: curve.s, y: curve.miss },
    { x: frame.x.range, y: [0, 0] },
  ];
  return (
    <>
      <Plot
        frame={frame}
        draw={draw}
        onPick={shoots ? aimAt : undefined}
        description="The miss against the starting value, with each step as a line to the axis"
      >
        {(scale) => {
          const moveTo = (to: Pixel): void => aimAt(to, scale);
          return (
            <>
              <Gaps curve={curve} scale={scale} />
              {shoots && <Track along={tracks} scale={scale} moveTo={moveTo} />}
              {shoots && (
                <Handle
                  label="Start on the miss curve"
                  at={{ x: scale.x.toPixel(scale.x.clamp(start)), y: scale.y.toPixel(scale.y.clamp(0)) }}
                  value={start}
                  tone={tone}
                  grab={() => moveTo}
                  step={keyStep(rangeNear(start, scale))}
                  nudge={nudge}
                />
              )}
            </>
          );
        }}
      </Plot>
      <SmallPrint result={result} picture="curve" N={curve.N} />
    </>
  );
}
