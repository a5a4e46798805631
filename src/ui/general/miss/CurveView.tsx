import { useMemo, type JSX } from 'react';
import { isAdaptive } from '../../../numerics/integrators';
import { systemSearchFindingFor } from '../../../store/general/findings';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useLive } from '../../../store/state';
import { heightOf, useSteadyRange } from '../../views/miss/framing';
import { MissPlot } from '../../views/miss/MissPlot';
import { missId, useSteps } from '../../views/miss/steps';
import { missWords } from '../../views/miss/words';
import { Working } from '../../views/Working';
import { freeLabels, missesOf } from '../step/labels';
import type { SystemViewProps } from '../viewProps';
import { aim, nudge, onGraph, rangeOf, solutionStarts } from './starts';
import { DOMAIN } from './words';

/** The miss against the one free value. */
export function CurveView({ result: calm, search }: SystemViewProps): JSX.Element {
  const roots = solutionStarts(calm, search?.solutions);
  const range = useSteadyRange(rangeOf(calm, roots, 0));
  const finding = systemSearchFindingFor(calm, search);
  const analysis = useSystemAnalysis(
    'miss',
    missId(calm) + range + roots.length + finding.kind,
    { job: calm.job, range, expected: roots.flat(), search: finding },
    { result: calm, range },
  );
  const { output: curve, context } = analysis;
  const steps = useSteps(useLive((state) => state.system) ?? calm, context.result);
  const { result } = steps;
  const shots = useMemo(() => onGraph(result), [result]);
  const height = useMemo(() => curve && heightOf(curve, onGraph(calm)), [curve, calm]);
  if (!curve || !height) return <Working analysis={analysis} />;

  const { start, integrator } = result.job.settings;
  const [{ text }] = freeLabels(result);
  const [{ sign }] = missesOf(result);
  const wording = { name: `value of ${text}`, at: `${text} =`, miss: sign, domain: DOMAIN };
  return (
    <Working analysis={analysis}>
      <p className="lead">{missWords(curve, wording, isAdaptive(integrator))}</p>
      <MissPlot
        {...steps}
        curve={curve}
        frame={{ x: { range: context.range, title: text }, y: { range: height, title: `miss ${sign}` } }}
        shots={shots}
        start={start[0]}
        aim={(value) => aim(result, [value])}
        nudge={(change) => nudge(result, 0, change)}
      />
    </Working>
  );
}
