import { useMemo, type JSX } from 'react';
import type { Range } from '../../../analysis/graph';
import { rangeOver } from '../../../numerics/spread';
import { last } from '../../../numerics/vectors';
import type { SystemResult } from '../../../solve/general/result';
import { systemSearchFindingFor } from '../../../store/general/findings';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useShown } from '../../../store/panels';
import { useLive } from '../../../store/state';
import { distinctEigenvalues } from '../../../store/general/modes';
import { Explained } from '../../glossary/Explained';
import { extent, padded } from '../../plot/scale';
import { rangeAbout, useSteadyRange } from '../../views/miss/framing';
import { MissPlot } from '../../views/miss/MissPlot';
import { missId, useSteps } from '../../views/miss/steps';
import type { GraphShot } from '../../views/stepMarks';
import { Working } from '../../views/Working';
import { axisOver } from '../modes/spread';
import { letterOf } from '../modes/words';
import type { SystemViewProps } from '../viewProps';
import { curveName, eigenvalueWords, legendWords } from './eigenvalueWords';
import { heightOver } from './height';
import { aim, nudge, onGraph, shotsIn } from './starts';

const NONE: number[] = [];

/** The steps of a method with more free values are not along the curve, so only their eigenvalues are marked. */
const stepsOf = (result: SystemResult): GraphShot[] =>
  result.job.settings.start.length === 1
    ? onGraph(result)
    : shotsIn(result).map(({ constants }) => ({ kind: 'bare', slope: constants[0], miss: 0 }));

function rangeFor(eigenvalues: number[], start: number): Range {
  if (eigenvalues.length === 0) return rangeAbout(start, [], [], 1);
  const [low, high] = rangeOver(eigenvalues);
  return low <= start && start <= high ? [low, high] : padded(extent([low, high, start]), 0.03);
}

/** The miss against the eigenvalue; or with more free values, the determinant of the misses. */
export function EigenvalueView({ result: calm, search }: SystemViewProps): JSX.Element {
  const modes = search?.solutions;
  const eigenvalues = useMemo(() => distinctEigenvalues(modes ?? []), [modes]);
  const range = useSteadyRange(rangeFor(eigenvalues, last(calm.job.settings.start)));
  const finding = systemSearchFindingFor(calm, search);
  const shown = useShown('solution');
  const analysis = useSystemAnalysis(
    'miss',
    missId(calm) + range + eigenvalues.length + finding.kind,
    { job: calm.job, range, expected: eigenvalues, search: finding },
    { result: calm, range, eigenvalues, search },
  );
  const { output: curve, context } = analysis;
  const steps = useSteps(useLive((state) => state.system) ?? calm, context.result);
  const { result } = steps;
  const shots = useMemo(() => stepsOf(result), [result]);
  if (!curve) return <Working analysis={analysis} />;

  const { start } = result.job.settings;
  const letter = letterOf(result);
  const frame = {
    x:
      context.eigenvalues.length > 0
        ? axisOver(context.eigenvalues, context.range, letter)
        : { range: context.range, title: letter },
    y: { ...heightOver(curve, context.eigenvalues, last(calm.job.settings.start)), title: curveName(result) },
  };
  const known = shown ? context.eigenvalues : NONE;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{eigenvalueWords(curve, result, known, shown ? context.search : undefined)}</Explained>
      </p>
      {curve.finding.kind !== 'no-trajectory' && (
        <>
          <MissPlot
            {...steps}
            {...{ curve, frame, shots, known }}
            start={last(start)}
            aim={(value) => aim(result, start.with(-1, Number(value)))}
            nudge={(change) => nudge(result, start.length - 1, change)}
          />
          <p className="note">
            <Explained>{legendWords(result, frame, known)}</Explained>
          </p>
        </>
      )}
    </Working>
  );
}
