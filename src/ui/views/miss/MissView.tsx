import { useCallback, useMemo, useState, type JSX } from 'react';
import type { MissCurve } from '../../../analysis/missCurve';
import { shotsOf } from '../../../methods/iterates';
import { isAdaptive } from '../../../numerics/integrators';
import { sliceOf } from '../../../solve/slice';
import { fingerprint } from '../../../scene/job';
import { uses } from '../../../methods/catalog';
import { choose } from '../../../store/editing';
import { searchFindingFor } from '../../../store/findings';
import { phasesOf } from '../../../store/timeline';
import { useLive } from '../../../store/state';
import type { Result } from '../../../solve/result';
import { useAnalysis } from '../../../store/useAnalysis';
import { toneOf } from '../../presenters/table';
import { aim, nudgeSlope, toPixelPrecision } from '../../figure/SlopeHandle';
import { Handle, keyStep } from '../../plot/Handle';
import { dots, line } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { extent, padded, type Pixel, type Scale } from '../../plot/scale';
import { Track } from '../../plot/Track';
import { stepPicture, zeroLine } from '../stepMarks';
import { Working, type ViewProps } from '../Working';
import { missWords } from './words';

/** Takes in every solution found, the start, and the iterates that stay near. */
function rangeOf(result: Result, roots: number[]): [number, number] {
  const { left, right, free } = sliceOf(result);
  const [low, high] = extent([result.job.settings.slope, ...roots]);
  const reach = 3 * (high - low || Math.max(Math.abs(low), free.isSlope ? 1 / (right.x - left.x) : 1));
  const slopes = shotsOf(result.history.iterates)
    .map(({ slope }) => slope)
    .filter((s) => s > low - reach && s < high + reach);
  const [from, to] = extent([low, high], slopes);
  return to - from > 1e-3 * Math.abs(from) ? padded([from, to], 0.2) : [from - reach / 3, to + reach / 3];
}

/** The bulk of the curve and the first misses; the rest may run off to infinity. */
function heightOf({ miss, s }: MissCurve, { history }: Result): [number, number] {
  const gap = (s[s.length - 1] - s[0]) / 100;
  const even = miss.filter(
    (value, i) => Number.isFinite(value) && Math.floor(s[i] / gap) !== Math.floor(s[i - 1] / gap),
  );
  const typical = even.map(Math.abs).sort((a, b) => a - b)[Math.floor(0.6 * even.length)] ?? 1;
  const first = shotsOf(history.iterates)
    .slice(0, 3)
    .map(({ miss }) => miss)
    .filter((value) => Math.abs(value) < 30 * typical);
  const [low, high] = extent(
    [0],
    first,
    even.filter((value) => Math.abs(value) <= 4 * typical),
  );
  return padded(extent([low, high, -0.12 * high, -0.12 * low]), 0.1);
}

function gapsOf({ s, miss }: MissCurve): [number, number][] {
  const starts = s.filter((_, i) => Number.isNaN(miss[i]) && !Number.isNaN(miss[i - 1]));
  const ends = s.filter((_, i) => Number.isNaN(miss[i]) && !Number.isNaN(miss[i + 1]));
  return starts.map((start, i) => [start, ends[i]]);
}

const curveId = ({ reading, job: { settings } }: Result): string =>
  fingerprint([reading.problemId, settings.N, settings.integrator, settings.rtol, settings.direction]);

const aimAt = ({ x }: Pixel, scale: Scale): void =>
  aim(toPixelPrecision(scale.x.clamp(scale.x.fromPixel(x)), scale.frame.x.range));

export default function MissView({ result: calm, search }: ViewProps): JSX.Element {
  const expected = useMemo(() => search?.solutions.map(sliceOf(calm).free.of) ?? [], [calm, search]);
  const [live, player, dragging] = [
    useLive((state) => state.result) ?? calm,
    useLive((state) => state.player),
    useLive((state) => state.dragging),
  ];
  const [range, setRange] = useState(() => rangeOf(calm, expected));
  if (!dragging && rangeOf(calm, expected).join() !== range.join()) setRange(rangeOf(calm, expected));
  const finding = searchFindingFor(calm, search);
  const analysis = useAnalysis(
    'miss',
    curveId(calm) + range + expected.length + finding.kind,
    { job: calm.job, range, expected, search: finding },
    { result: calm, range },
  );
  const { output: curve, context } = analysis;

  // The steps follow the pointer for as long as the curve is theirs.
  const result = curveId(live) === curveId(context.result) ? live : context.result;
  const { settings } = result.job;
  const shoots = uses(settings.method, 'slope');
  const last = Math.max(0, result.history.iterates.length - 1);
  const k = player.preview ? last : Math.min(player.k, last);
  const stepping = phasesOf(result, k)[player.phase] === 'turn';
  const draw = useCallback(
    (scale: Scale) => {
      const { still, moving } = stepPicture(
        shotsOf(result.history.iterates),
        k,
        stepping,
        toneOf(result.job.settings),
        scale,
      );
      const roots = curve?.roots.map(({ s }) => s) ?? [];
      const graph = curve ? [line(curve.s, curve.miss, { name: 'miss', tone: 'miss', width: 2.5 })] : [];
      return {
        still: [zeroLine(scale), ...graph, ...still],
        moving,
        above: [
          dots(
            roots,
            roots.map(() => 0),
            { name: 'roots', tone: 'ink', size: 8, hollow: true },
          ),
        ],
      };
    },
    [curve, result, k, stepping],
  );
  const height = useMemo(() => curve && heightOf(curve, calm), [curve, calm]);
  if (!curve || !height) return <Working analysis={analysis} />;

  const tracks = [
    { x: curve.s, y: curve.miss },
    { x: context.range, y: [0, 0] },
  ];
  const frame = {
    x: { range: context.range, title: `${sliceOf(result).free.name} s` },
    y: { range: height, title: 'miss E' },
  };
  return (
    <Working analysis={analysis}>
      <p className="lead">{missWords(curve, sliceOf(result).free.name, isAdaptive(settings.integrator))}</p>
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
              {gapsOf(curve)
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
                ))}
              {shoots && <Track along={tracks} scale={scale} moveTo={moveTo} />}
              {shoots && (
                <Handle
                  label="Start on the miss curve"
                  at={{ x: scale.x.toPixel(scale.x.clamp(settings.slope)), y: scale.y.toPixel(scale.y.clamp(0)) }}
                  value={settings.slope}
                  tone={toneOf(settings)}
                  grab={() => moveTo}
                  step={keyStep(scale.frame.x.range)}
                  nudge={nudgeSlope}
                />
              )}
            </>
          );
        }}
      </Plot>
      {curve.N < settings.N && <p className="note">The curve is computed on {curve.N} points.</p>}
      {!shoots && (
        <div className="actions note">
          This method takes no steps on this curve.
          <button onClick={() => choose({ method: 'shooting' })}>See shooting’s steps</button>
        </div>
      )}
    </Working>
  );
}
