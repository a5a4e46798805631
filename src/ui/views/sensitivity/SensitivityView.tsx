import { useMemo, useState, type JSX } from 'react';
import type { Shots } from '../../../analysis/sensitivity';
import type { Stretch } from '../../../analysis/stretch';
import { catalog, uses } from '../../../methods/catalog';
import { shotsOf } from '../../../methods/iterates';
import { trailingDifference } from '../../../numerics/differences';
import { fingerprint } from '../../../scene/job';
import type { Result } from '../../../solve/result';
import { hasFixedEnds, sliceOf } from '../../../solve/slice';
import { choose } from '../../../store/editing';
import { useAnalysis } from '../../../store/useAnalysis';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { Plot } from '../../plot/Plot';
import { Inapplicable } from '../Inapplicable';
import { Slider } from '../Slider';
import { Switch } from '../Switch';
import { Working, type ViewProps } from '../Working';
import { quotientPicture, shotsPicture, stretchPicture, type Moment } from './pictures';
import { distanceWords, divisorWords, gapWords, lettersOf, theoremWords } from './words';
import './sensitivity.css';

/** Three to a power of ten. */
const NOTCHES = 9;

const Sentence = ({ className, children }: { className: string; children: string }): JSX.Element => (
  <p className={className}>
    <Explained>{children}</Explained>
  </p>
);

interface Found {
  shots: Shots;
  result: Result;
}

function TwoShots({ shots, result, k }: Found & { k: number }): JSX.Element {
  const upper = useMemo(() => shotsPicture(shots, result, k), [shots, result, k]);
  const lower = useMemo(() => quotientPicture(shots, result), [shots, result]);
  return (
    <>
      <div className="stacked">
        <Plot {...upper} />
        <Plot {...lower} />
      </div>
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
  const { s, z, l } = lettersOf(context.result);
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
        {stretch ? theoremWords(stretch, shots, context.result) : gapWords(shots, context.result)}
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
        {!stretch && (
          <Slider
            label="Difference between the two shots"
            letter={`Δ${s}`}
            text={short(shots.ds)}
            min={0}
            max={NOTCHES}
            value={NOTCHES - notch}
            onChange={(value) => setNotch(NOTCHES - value)}
          />
        )}
      </div>
      {stretch ? (
        <Theorem shots={shots} stretch={stretch} result={context.result} moment={moment} />
      ) : (
        <TwoShots shots={shots} result={context.result} k={context.k} />
      )}
      {!stretch && projectsAt >= 0 && part === 'stretch' && analysis.fresh && (
        <Sentence className="note">{`Nothing can be stretched here: ${z} or the correction could not be computed, or ${l} is 0.`}</Sentence>
      )}
    </Working>
  );
}

const NoShots = (): JSX.Element => (
  <Inapplicable
    why="This view shows how a shot moves when its start is changed. This method corrects a whole curve instead."
    offer={{ label: 'See it for shooting', patch: { method: 'shooting' } }}
  />
);

export default function SensitivityView(props: ViewProps): JSX.Element {
  if (uses(props.result.job.settings.method, 'slope')) return <OfShot {...props} />;
  return <NoShots />;
}
