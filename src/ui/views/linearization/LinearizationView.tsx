import { useMemo, useState, type JSX } from 'react';
import type { Along } from '../../../analysis/linearization';
import { pointIndex } from '../../../solve/point';
import { standingsAt } from '../../../solve/standings';
import { fingerprint } from '../../../scene/job';
import { useApp } from '../../../store/state';
import { useAnalysis } from '../../../store/useAnalysis';
import { Explained } from '../../glossary/Explained';
import { Switch } from '../Switch';
import { Working, type ViewProps } from '../Working';
import { Drawn, PointSlider } from './Drawn';
import { calledIn, equationTex, leadWords, nameOf, noteWords } from './words';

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
        <PointSlider letter={result.reading.names.x} x={history.x} i={i} />
        <Switch
          label="Variable on the horizontal axis"
          options={{ u: nameOf(result, 'u'), v: nameOf(result, 'v') }}
          value={along}
          onChange={setChosen}
        />
      </div>
      {found.kind === 'lines' && (
        <Drawn
          found={found}
          {...calledIn(context.result, found.along)}
          k={context.k}
          equations={found.lines.map((line) => equationTex(found, line, context.result))}
          note={noteWords(found, context.result, context.k)}
        />
      )}
    </Working>
  );
}
