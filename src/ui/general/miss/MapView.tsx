import { useCallback, useMemo, useState, type JSX } from 'react';
import { uses } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import { systemSearchFindingFor } from '../../../store/general/findings';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useShown } from '../../../store/panels';
import { useLive } from '../../../store/state';
import { counted } from '../../common/format';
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
import { liesIn, nearestOf, useRanges } from './ranges';
import { aim, nudge, solutionStarts } from './starts';
import { keyWords, mapWords } from './words';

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
  const solutions = useShown('solution') ? search?.solutions : undefined;
  const roots = useMemo(() => solutionStarts(calm, solutions), [calm, solutions]);
  const [all, setAll] = useState(false);
  const ranges = useRanges(calm, all ? roots : nearestOf(calm, solutions, search?.done), all);
  const outside = roots.filter((root) => !liesIn(ranges, root)).length;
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
      <p className="note">{keyWords(map, result, isOwn ? roots.length - outside : 0)}</p>
      {(all || outside > 0) && (
        <div className="actions note">
          {!all && `The map leaves out ${counted(outside, 'solution')}.`}
          <button onClick={() => setAll(!all)}>{all ? 'Zoom to the run' : 'Take in all solutions'}</button>
        </div>
      )}
      <SmallPrint result={result} picture="map" N={map.N} />
    </Working>
  );
}
