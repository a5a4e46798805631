import { useMemo, type JSX } from 'react';
import type { Range } from '../../../analysis/graph';
import { shotsOf } from '../../../methods/iterates';
import { isAdaptive } from '../../../numerics/integrators';
import type { Result } from '../../../solve/result';
import { sliceOf } from '../../../solve/slice';
import { searchFindingFor } from '../../../store/findings';
import { useLive } from '../../../store/state';
import { useAnalysis } from '../../../store/useAnalysis';
import { aim, nudgeSlope } from '../../figure/SlopeHandle';
import { Working, type ViewProps } from '../Working';
import { heightOf, rangeAbout, useSteadyRange } from './framing';
import { MissPlot } from './MissPlot';
import { missId, useSteps } from './steps';
import { missWords } from './words';

function rangeOf(result: Result, roots: number[]): Range {
  const { left, right, free } = sliceOf(result);
  const tried = shotsOf(result.history.iterates).map(({ slope }) => slope);
  return rangeAbout(result.job.settings.slope, roots, tried, free.isSlope ? 1 / (right.x - left.x) : 1);
}

export default function MissView({ result: calm, search }: ViewProps): JSX.Element {
  const expected = useMemo(() => search?.solutions.map(sliceOf(calm).free.of) ?? [], [calm, search]);
  const range = useSteadyRange(rangeOf(calm, expected));
  const finding = searchFindingFor(calm, search);
  const analysis = useAnalysis(
    'miss',
    missId(calm) + range + expected.length + finding.kind,
    { job: calm.job, range, expected, search: finding },
    { result: calm, range },
  );
  const { output: curve, context } = analysis;
  const steps = useSteps(useLive((state) => state.result) ?? calm, context.result);
  const { history, job } = steps.result;
  const shots = useMemo(() => shotsOf(history.iterates), [history]);
  const height = useMemo(() => curve && heightOf(curve, shotsOf(calm.history.iterates)), [curve, calm]);
  if (!curve || !height) return <Working analysis={analysis} />;

  const { name } = sliceOf(steps.result).free;
  const frame = { x: { range: context.range, title: `${name} s` }, y: { range: height, title: 'miss E' } };
  return (
    <Working analysis={analysis}>
      <p className="lead">{missWords(curve, name, isAdaptive(job.settings.integrator))}</p>
      <MissPlot
        {...steps}
        curve={curve}
        frame={frame}
        shots={shots}
        start={job.settings.slope}
        aim={aim}
        nudge={nudgeSlope}
      />
    </Working>
  );
}
