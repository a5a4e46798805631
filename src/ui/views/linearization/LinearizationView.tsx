import { useCallback, useMemo, useState, type JSX } from 'react';
import type { Lines } from '../../../analysis/linearization';
import type { Along } from '../../../analysis/linearizationFrame';
import { pointIndex } from '../../../solve/point';
import { standingsAt } from '../../../solve/standings';
import { fingerprint } from '../../../scene/job';
import { written } from '../../../scene/keys';
import type { Result } from '../../../solve/result';
import { edit } from '../../../store/editing';
import { useApp } from '../../../store/state';
import { useAnalysis } from '../../../store/useAnalysis';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { Plot } from '../../plot/Plot';
import { padded, type Scale } from '../../plot/scale';
import { helperText } from '../../presenters/tex';
import { Switch } from '../Switch';
import { Working, type ViewProps } from '../Working';
import { Equations } from './Equations';
import { pictureOf } from './picture';
import { Slider } from '../Slider';
import { leadWords, nameOf, noteWords } from './words';
import './linearization.css';

const MOST_NOTCHES = 100;

function PointSlider({ result: { history, reading }, i }: { result: Result; i: number }): JSX.Element {
  const steps = history.x.length - 1;
  const notches = Math.min(steps, MOST_NOTCHES);
  return (
    <Slider
      label="Point to look at"
      letter={reading.names.x}
      text={short(history.x[i], 5)}
      min={1}
      max={notches - 1}
      value={Math.round((i * notches) / steps)}
      onChange={(notch) => edit({ point: written(history.x[Math.round((notch * steps) / notches)], 12) }, 'stay')}
    />
  );
}

function Drawn({ found, result, k }: { found: Lines; result: Result; k: number }): JSX.Element {
  const f = helperText(result, 'f');
  const name = nameOf(result, found.along);
  const draw = useCallback((scale: Scale) => pictureOf(found, k, f, scale), [found, k, f]);
  const frame = { x: { range: found.across, title: name }, y: { range: padded(found.height, 0.15), title: f } };
  return (
    <>
      <Plot
        frame={frame}
        draw={draw}
        description={`${f} against ${name}, with each rule’s line through iterate ${k}`}
      />
      <Equations found={found} result={result} />
      <p className="note">
        <Explained>{noteWords(found, result, k)}</Explained>
      </p>
    </>
  );
}

export default function LinearizationView({ result, k: playerK }: ViewProps): JSX.Element {
  const { job, history } = result;
  const { mentions } = job.problem;
  const [chosen, setChosen] = useState<Along>();
  const along = chosen ?? (mentions.v && !mentions.u ? 'v' : 'u');
  const point = useApp(({ reading }) => reading.point);
  const i = pointIndex(history, point);
  const x = history.x[i];
  const k = Math.max(0, Math.min(playerK, history.iterates.length - 1));
  const standings = useMemo(() => standingsAt(history, job.settings, i), [history, job, i]);
  const converged = history.ending.outcome === 'converged';
  const analysis = useAnalysis(
    'linearization',
    fingerprint([job, result.reading.names, i, k, along]),
    { job, i, x, standings, k, along, converged },
    { result, k, x },
  );
  const { output: found, context } = analysis;
  if (!found) return <Working analysis={analysis} />;

  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{leadWords(found, context.result, context.k, context.x)}</Explained>
      </p>
      <div className="view-controls">
        <PointSlider result={result} i={i} />
        <Switch
          label="Variable on the horizontal axis"
          options={{ u: nameOf(result, 'u'), v: nameOf(result, 'v') }}
          value={along}
          onChange={setChosen}
        />
      </div>
      {found.kind === 'lines' && found.height.every(Number.isFinite) && (
        <Drawn found={found} result={context.result} k={context.k} />
      )}
    </Working>
  );
}
