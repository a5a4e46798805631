import { useMemo, useState, type JSX } from 'react';
import type { Shots } from '../../../analysis/sensitivity';
import type { Stretch } from '../../../analysis/stretch';
import { catalog, uses, type Making } from '../../../methods/catalog';
import { shotsOf } from '../../../methods/iterates';
import { trailingDifference } from '../../../numerics/differences';
import { fingerprint } from '../../../scene/job';
import type { Result } from '../../../solve/result';
import { hasFixedEnds, sliceOf } from '../../../solve/slice';
import { choose } from '../../../store/editing';
import { useAnalysis } from '../../../store/useAnalysis';
import { Plot } from '../../plot/Plot';
import { AmplificationView } from '../../segments/AmplificationView';
import { Switch } from '../Switch';
import { Working, type ViewProps } from '../Working';
import { GapSlider, NoShots, NOTCHES, Sentence, TwoShots } from './parts';
import { farEnd, lookOf, stretchPicture, type Moment } from './pictures';
import { distanceWords, divisorWords, gapWords, lettersOf, theoremWords } from './words';

interface Found {
  shots: Shots;
  result: Result;
}

function Pair({ shots, result, k }: Found & { k: number }): JSX.Element {
  const look = useMemo(() => lookOf(result), [result]);
  const ends = useMemo(() => farEnd(shots, result), [shots, result]);
  return (
    <>
      <TwoShots gap={shots} look={look} ends={ends} k={k} />
      <Sentence className="note">{divisorWords(shots, result)}</Sentence>
    </>
  );
}

function Theorem({ shots, stretch, result, moment }: Found & { stretch: Stretch; moment: Moment }): JSX.Element {
  const picture = useMemo(() => stretchPicture(shots.x, stretch, result, moment), [shots, stretch, result, moment]);
  const { method, direction } = result.job.settings;
  const hasExactForm = uses(method, 'difference') && hasFixedEnds(sliceOf(result));
  const exactForm = { integrator: 'semi-implicit-euler', difference: trailingDifference(direction) };
  return (
    <>
      <Plot {...picture} />
      <Sentence className="note">{distanceWords(stretch, result)}</Sentence>
      {hasExactForm && stretch.kind === 'mesh-error' && (
        <div className="actions">
          <button onClick={() => choose(exactForm)}>Use the scheme in which it is exact</button>
        </div>
      )}
    </>
  );
}

function OfShot({ result, k, phase }: ViewProps): JSX.Element {
  const { job, history } = result;
  const [notch, setNotch] = useState(0);
  const [part, setPart] = useState<'gap' | 'stretch'>('stretch');
  const projectsAt = catalog[job.settings.method].phases.indexOf('project');
  const shot = shotsOf(history.iterates).at(k);
  const projects = shot?.kind === 'projected' && part === 'stretch';
  const analysis = useAnalysis(
    'sensitivity',
    fingerprint([job, result.reading.names, k, notch, projects]),
    {
      job,
      slope: shot?.slope ?? job.settings.slope,
      firstSlope: job.settings.slope,
      notch,
      notches: NOTCHES,
      projects,
    },
    { result, k },
  );
  const { output: shots, context } = analysis;
  if (!shots) return <Working analysis={analysis} />;
  const letters = lettersOf(context.result);
  const { s, z, l } = letters;
  const free = `the ${sliceOf(context.result).free.name} ${s}`;
  if (shots.kind === 'unfinished')
    return (
      <Working analysis={analysis}>
        <Sentence className="lead">{`Shot ${context.k} does not reach the far end, so it has no miss, and no ${l} at the end of its ${z}.`}</Sentence>
      </Working>
    );

  const { stretch } = shots;
  // Until the next shot's numbers come, this one's stay as the player left them.
  const ahead = k - context.k || phase - projectsAt;
  const moment = ahead < 0 ? 'before' : ahead > 0 ? 'after' : 'during';
  return (
    <Working analysis={analysis}>
      <Sentence className="lead">
        {stretch ? theoremWords(stretch, shots, context.result) : gapWords(shots, letters, free)}
      </Sentence>
      <div className="view-controls">
        {projectsAt >= 0 && (
          <Switch
            label="What to show"
            options={{ gap: 'Two shots', stretch: 'Stretch' }}
            value={part}
            onChange={setPart}
          />
        )}
        {stretch && moment === 'before' && <span className="note">Step on to see {z} stretch.</span>}
        {!stretch && <GapSlider s={s} ds={shots.ds} notch={notch} onChange={setNotch} />}
      </div>
      {stretch ? (
        <Theorem shots={shots} stretch={stretch} result={context.result} moment={moment} />
      ) : (
        <Pair shots={shots} result={context.result} k={context.k} />
      )}
      {!stretch && projectsAt >= 0 && part === 'stretch' && analysis.fresh && (
        <Sentence className="note">{`Nothing can be stretched here: ${z} or the correction could not be computed, or ${l} is 0.`}</Sentence>
      )}
    </Working>
  );
}

const views: Record<Making, (props: ViewProps) => JSX.Element> = {
  shots: OfShot,
  curves: NoShots,
  segments: AmplificationView,
};

export default function SensitivityView(props: ViewProps): JSX.Element {
  const View = views[catalog[props.result.job.settings.method].makes];
  return <View {...props} />;
}
