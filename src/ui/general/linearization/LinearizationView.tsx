import { useMemo, useState, type JSX } from 'react';
import type { Ruled } from '../../../analysis/ruleLines';
import { offsetsOf } from '../../../numerics/general/system';
import { meantPoint, uniformMesh } from '../../../numerics/mesh';
import { fingerprint } from '../../../scene/job';
import type { SystemResult } from '../../../solve/general/result';
import { pointIndex } from '../../../solve/point';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useApp } from '../../../store/state';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { Inapplicable } from '../../views/Inapplicable';
import { Drawn, PointSlider } from '../../views/linearization/Drawn';
import { landingWords, levelTex, shapeWords, termTex, type Called } from '../../views/linearization/words';
import { Picker } from '../../views/Picker';
import { Working } from '../../views/Working';
import { equationsOfRows } from '../step/blocks';
import { indexed } from '../step/labels';
import { signText } from '../step/signs';
import type { SystemViewProps } from '../viewProps';
import { entriesOf, firstCurved, standingsOf } from './choice';

interface Shown {
  result: SystemResult;
  k: number;
  equation: number;
  entry: number;
}

/** A right side is the row of F that gives its unknown's highest derivative. */
function calledIn({ result, equation, entry }: Shown): Called {
  const { equations } = result.general;
  const f = indexed(signText(result, 'F'), equationsOfRows(equations).indexOf(equation));
  return { f, name: equations.entries[entry].text };
}

function Lines({ found, ...shown }: Shown & { found: Ruled }): JSX.Element {
  const { result, k, equation, entry } = shown;
  const { highest, entries } = result.general.equations;
  const { label } = highest[equation];
  const called = calledIn(shown);
  const equations = found.lines.map(({ slope }) =>
    Number.isFinite(found.f + slope)
      ? `${label.tex} = ${levelTex(found.f)} ${termTex(slope, entries[entry].tex, found.at)}`
      : undefined,
  );
  const holds = entriesOf(result, equation).some((other) => other !== entry);
  const note = [
    `${called.f} is what ${label.text} equals${holds ? `, with all but ${called.name} held at iterate ${k}’s values` : ''}.`,
    ...landingWords(found, called, k),
  ];
  return <Drawn found={found} {...called} k={k} equations={equations} note={note.join(' ')} />;
}

function OfRun({ result, k: playerK }: SystemViewProps): JSX.Element {
  const { job, history, general } = result;
  const { system, settings } = job;
  const { highest, entries, variable } = general.equations;
  const [chosen, choose] = useState<{ equation?: number; entry?: number }>({});
  const { equation, entry } = useMemo(() => firstCurved(result, chosen), [result, chosen]);
  const k = Math.min(playerK, history.iterates.length - 1);
  // The key `point` is an x of iterate 0. Where an end is unknown, the same mesh point lies elsewhere on the others.
  const meshOf = (j: number): Float64Array => uniformMesh(...history.iterates[j].interval, settings.N).x;
  const x = meshOf(0);
  const iterates = history.iterates.slice(0, 2).map(({ values }) => ({ u: values[offsetsOf(system)[equation]] }));
  const i = pointIndex(
    { x, iterates },
    useApp(({ reading }) => reading.point),
  );
  const place = meantPoint(meshOf(k), i);
  const standings = useMemo(() => standingsOf(history, i, entry), [history, i, entry]);
  const analysis = useSystemAnalysis(
    'linearization',
    fingerprint([job, entries, i, k, equation, entry]),
    {
      job,
      t: system.a + (i * (system.b - system.a)) / (settings.N - 1),
      standings,
      k,
      equation,
      entry,
      depends: entriesOf(result, equation).includes(entry),
      converged: history.ending.outcome === 'converged',
    },
    { result, k, equation, entry, place },
  );
  const { output: found, context } = analysis;
  if (!found) return <Working analysis={analysis} />;

  const lead =
    found.kind === 'lines'
      ? shapeWords(found, calledIn(context), context.result.job.settings.method, context.k)
      : `Iterate ${context.k} has no value at ${variable.text} = ${short(context.place, 6)}, so there is no point to draw a line through.`;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{lead}</Explained>
      </p>
      <div className="view-controls">
        <PointSlider letter={variable.text} x={x} i={i} shown={place} />
        <Picker
          label="Equation to look at"
          lead=""
          options={highest.map(({ label }) => label.text)}
          value={equation}
          onChange={(value) => choose({ equation: value })}
        />
        <Picker
          label="Variable on the horizontal axis"
          lead="against"
          options={entries.map(({ text }) => text)}
          value={entry}
          onChange={(value) => choose({ equation, entry: value })}
        />
      </div>
      {found.kind === 'lines' && <Lines found={found} {...context} />}
    </Working>
  );
}

export default function LinearizationView(props: SystemViewProps): JSX.Element {
  if (props.result.history.iterates.length > 0) return <OfRun {...props} />;
  return <Inapplicable why="The method could not start, so there is no iterate to draw a line through." />;
}
