import { useCallback, useMemo, useState, type JSX } from 'react';
import type { Range } from '../../../analysis/graph';
import { uses } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import { systemSearchFindingFor } from '../../../store/general/searchFinding';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useLive } from '../../../store/state';
import { toPixelPrecision } from '../../figure/SlopeHandle';
import { Handle, keyStep } from '../../plot/Handle';
import { Plot } from '../../plot/Plot';
import type { Pixel, Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import { missId, SmallPrint, useSteps } from '../../views/miss/steps';
import { Working } from '../../views/Working';
import { freeLabels } from '../step/labels';
import type { SystemViewProps } from '../viewProps';
import { mapPicture } from './mapPicture';
import { aim, nudge, rangeOf, solutionStarts } from './starts';
import { keyWords, mapWords } from './words';

/** A map is slow to draw, so it stays for as long as the start that is chosen lies on it. */
function useRanges(result: SystemResult, roots: number[][]): Range[] {
  const dragging = useLive((state) => state.dragging);
  const id = missId(result) + roots.length;
  const fitted = (): { id: string; ranges: Range[] } => ({ id, ranges: [0, 1].map((j) => rangeOf(result, roots, j)) });
  const [kept, keep] = useState(fitted);
  const { start } = result.job.settings;
  const holds = kept.ranges.every(([low, high], j) => low <= start[j] && start[j] <= high);
  if (dragging || (kept.id === id && holds)) return kept.ranges;
  const next = fitted();
  if (String([id, next.ranges]) !== String([kept.id, kept.ranges])) keep(next);
  return next.ranges;
}

function aimAt(result: SystemResult, to: Pixel, scale: Scale): void {
  const valueOn = (axis: 'x' | 'y'): string =>
    toPixelPrecision(scale[axis].clamp(scale[axis].fromPixel(to[axis])), scale.frame[axis].range);
  aim(result, [valueOn('x'), valueOn('y')]);
}

/** The arrow keys move it both ways. */
function StartHandle({ result, scale }: { result: SystemResult; scale: Scale }): JSX.Element {
  const { settings } = result.job;
  const [x, y] = settings.start;
  return (
    <Handle
      label="Start on the miss map"
      at={{ x: scale.x.toPixel(scale.x.clamp(x)), y: scale.y.toPixel(scale.y.clamp(y)) }}
      value={x}
      valueText={freeLabels(result)
        .map(({ text }, j) => `${text} = ${settings.start[j]}`)
        .join(', ')}
      tone={toneOf(settings)}
      grab={() => (to) => aimAt(result, to, scale)}
      nudge={(steps, upright) =>
        nudge(result, Number(upright), steps * keyStep(scale.frame[upright ? 'y' : 'x'].range))
      }
    />
  );
}

/** The two misses over the plane of the two free values. */
export function MapView({ result: calm, search }: SystemViewProps): JSX.Element {
  const roots = useMemo(() => solutionStarts(calm, search?.solutions), [calm, search]);
  const ranges = useRanges(calm, roots);
  const finding = systemSearchFindingFor(calm, search);
  const analysis = useSystemAnalysis(
    'missMap',
    missId(calm) + ranges,
    { job: calm.job, ranges },
    { result: calm, ranges },
  );
  const { output: map, context } = analysis;
  const { result, k, stepping } = useSteps(useLive((state) => state.system) ?? calm, context.result);
  // What the search has found belongs to the problem as it now is.
  const isOwn = result.reading.problemId === calm.reading.problemId;
  const draw = useCallback(
    (scale: Scale) => (map ? mapPicture(map, isOwn ? roots : [], { result, k, stepping }, scale) : { still: [] }),
    [map, isOwn, roots, result, k, stepping],
  );
  if (!map) return <Working analysis={analysis} />;

  const [x, y] = freeLabels(result).map(({ text }, j) => ({ range: context.ranges[j], title: text }));
  const shoots = uses(result.job.settings.method, 'slope');
  return (
    // A coarse map is dimmed until the last one comes.
    <Working analysis={{ ...analysis, fresh: analysis.done }}>
      <p className="lead">{mapWords(map, result, isOwn ? finding : { kind: 'looking', count: 0 })}</p>
      <Plot
        frame={{ x, y }}
        draw={draw}
        onPick={shoots ? (to, scale) => aimAt(result, to, scale) : undefined}
        description={`${y.title} against ${x.title}, with the curves on which each miss is 0 and the path of the iterates`}
      >
        {(scale) => shoots && <StartHandle result={result} scale={scale} />}
      </Plot>
      <p className="note">{keyWords(map, result, isOwn ? roots.length : 0)}</p>
      <SmallPrint result={result} picture="map" N={map.N} />
    </Working>
  );
}
