import { useMemo, type JSX } from 'react';
import type { Range } from '../../../analysis/graph';
import type { MissCurve } from '../../../analysis/missGraph';
import { interpolate } from '../../../numerics/mesh';
import { rangeOver } from '../../../numerics/spread';
import { last } from '../../../numerics/vectors';
import type { SystemResult } from '../../../solve/general/result';
import { systemSearchFindingFor } from '../../../store/general/findings';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useShown } from '../../../store/panels';
import { useLive } from '../../../store/state';
import { distinctEigenvalues } from '../../../store/general/modes';
import { Explained } from '../../glossary/Explained';
import type { Axis } from '../../plot/marks';
import { extent, padded } from '../../plot/scale';
import { signedLog } from '../../plot/signedLog';
import { rangeAbout, useSteadyRange } from '../../views/miss/framing';
import { MissPlot } from '../../views/miss/MissPlot';
import { missId, useSteps } from '../../views/miss/steps';
import type { GraphShot } from '../../views/stepMarks';
import { Working } from '../../views/Working';
import { axisOver } from '../modes/spread';
import { letterOf } from '../modes/words';
import type { SystemViewProps } from '../viewProps';
import { curveName, eigenvalueWords, legendWords } from './eigenvalueWords';
import { aim, nudge, onGraph, shotsIn } from './starts';

/** Arches that differ by this factor cannot all be seen on a linear axis. */
const UNEVEN = 40;
const NONE: number[] = [];

/** The steps of a method with more free values are not along the curve, so only their eigenvalues are marked. */
const stepsOf = (result: SystemResult): GraphShot[] =>
  result.job.settings.start.length === 1
    ? onGraph(result)
    : shotsIn(result).map(({ constants }) => ({ kind: 'bare', slope: constants[0], miss: 0 }));

/** Holds the whole curve, and lets its lowest arch be seen. That within a close pair of roots does not count. */
function heightAxis({ s, miss, roots }: MissCurve, eigenvalues: number[], title: string): Axis {
  const knots = [s[0], ...(eigenvalues.length > 0 ? eigenvalues : roots.map((root) => root.s)), last(s)];
  const arches = knots.slice(1).map((knot, i) => Math.abs(interpolate(s, miss, (knots[i] + knot) / 2)));
  const [lowest] = extent(arches.map((arch, i) => Math.max(arch, arches[i + 1] ?? arches[i - 1] ?? 0) || NaN));
  const [low, high] = extent([0], miss);
  if (!(Math.max(-low, high) > UNEVEN * lowest))
    return { range: padded(extent([low, high, -0.12 * high, -0.12 * low]), 0.1), title };
  const core = lowest / 3;
  const [warp, unwarp] = signedLog(core);
  const [from, to] = padded(extent([low, high, -lowest, lowest].map(warp)), 0.06).map(unwarp);
  return { range: [Math.max(from, -1e300), Math.min(to, 1e300)], title, signedLog: core };
}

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
    { result: calm, range, eigenvalues, double: eigenvalues.length < (modes?.length ?? 0) },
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
    y: heightAxis(curve, context.eigenvalues, curveName(result)),
  };
  const known = shown ? context.eigenvalues : NONE;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{eigenvalueWords(curve, result)}</Explained>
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
            <Explained>{legendWords(curve, result, { frame, known, double: context.double })}</Explained>
          </p>
        </>
      )}
    </Working>
  );
}
