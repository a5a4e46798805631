import { useMemo, useState, type JSX } from 'react';
import type { Branches, Spot } from '../../../analysis/branches';
import type { SystemPickable } from '../../../analysis/general/branches';
import { uses } from '../../../methods/catalog';
import { shareOfValue } from '../../../numerics/range';
import { last } from '../../../numerics/vectors';
import type { SystemPoint } from '../../../reference/general/branches';
import type { SystemSource } from '../../../scene/general/job';
import { fingerprint } from '../../../scene/job';
import type { Sweep } from '../../../scene/sweep';
import { sketchPatch } from '../../../scene/general/sketch';
import type { SystemResult } from '../../../solve/general/result';
import { choose } from '../../../store/editing';
import { shotPatch, sketchOfPoint } from '../../../store/general/branchPoint';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useApp } from '../../../store/state';
import { toneOf } from '../../presenters/table';
import { Diagram, valuePatch } from '../../views/branches/Diagram';
import { noParameterWords, SweepFields } from '../../views/branches/SweepFields';
import { Inapplicable } from '../../views/Inapplicable';
import { Working } from '../../views/Working';
import { CutNote } from '../cut/CutNote';
import { EntryChooser } from '../EntryChooser';
import { freeValuesOf } from '../figure/starts';
import type { SystemViewProps } from '../viewProps';
import { ZeroBranchView } from './ZeroBranchView';

/** Stands for the first unknown's value at the far end, which is drawn where nothing is free. */
const FAR_END = -1;

const heightOf = (entry: number, start: number[], first: Float64Array): number =>
  entry === FAR_END ? last(first) : start[entry];

function load(point: SystemPickable, sweep: Sweep, result: SystemResult): void {
  const { system, settings } = result.job;
  const start = uses(settings.method, 'guess')
    ? sketchPatch(result, sketchOfPoint(system, point))
    : shotPatch(result, point);
  choose({ ...valuePatch(sweep, point.value), ...start });
}

function drawnBy(entry: number, output: Branches<SystemPoint, SystemPickable>): Branches<Spot, SystemPickable & Spot> {
  const spot = <Point extends SystemPoint>(point: Point): Point & Spot => ({
    ...point,
    s: heightOf(entry, point.start, point.samples[0]),
  });
  return {
    ...output,
    curves: output.curves.map((curve) => curve.map(spot)),
    points: output.points.map(spot),
    junctions: output.junctions.map(spot),
  };
}

function Swept({
  result: wanted,
  search,
  k,
  sweep: asked,
  source,
}: SystemViewProps & { sweep: Sweep; source: SystemSource }): JSX.Element {
  const { range, parameter } = asked;
  // A click changes the constants' starts, of which the swept parameter's own value is one, and the guess.
  const id = fingerprint([{ ...source, constants: undefined }, range]);
  const input = { job: wanted.job, source, range, here: shareOfValue(range, parameter.value) };
  const analysis = useSystemAnalysis('branches', id, input, { result: wanted, sweep: asked });
  const { fresh } = analysis;
  const { result, sweep } = fresh ? { result: wanted, sweep: asked } : analysis.context;
  const [chosen, setEntry] = useState<number>();
  const free = freeValuesOf(result).map(({ entry, name }) => ({ entry, text: name }));
  const { entry, text } = free.find((one) => one.entry === chosen) ??
    free.at(result.job.system.modes ? -1 : 0) ?? {
      entry: FAR_END,
      text: `${result.general.equations.entries[0].text} at the end`,
    };
  const output = useMemo(() => analysis.output && drawnBy(entry, analysis.output), [analysis.output, entry]);
  const heights = useMemo(() => {
    const of = ({ values, constants }: { values: Float64Array[]; constants: number[] }): number =>
      heightOf(entry, [...values.map(([first]) => first), ...constants], values[0]);
    const iterate = fresh ? wanted.history.iterates.at(k) : undefined;
    return { here: (fresh && search?.solutions.map(of)) || [], iterate: iterate && of(iterate) };
  }, [entry, fresh, search, wanted, k]);
  return (
    <Working analysis={analysis}>
      {output && (
        <Diagram
          {...{ output, sweep, ...heights }}
          name={text}
          chooser={<EntryChooser label="Free value to draw" options={free} value={entry} onChange={setEntry} />}
          tone={toneOf(result.job.settings)}
          onLoad={(point) => fresh && load(point, sweep, result)}
        />
      )}
    </Working>
  );
}

export default function BranchesView(props: SystemViewProps): JSX.Element {
  const { parameters, general: typed } = useApp((state) => state.reading);
  const { reading, general } = props.result;
  const sweepable = parameters.filter(({ name }) => !typed?.unknownConstants?.includes(name));
  const isEigen = props.result.job.system.modes !== undefined;
  if (isEigen && (!reading.scene.sweep || sweepable.length === 0))
    return (
      <>
        <ZeroBranchView {...props} />
        <div className="actions note">
          {sweepable.map(({ name, glyph }) => (
            <button key={name} onClick={() => choose({ sweep: name }, 'stay')}>
              Follow the eigenvalues as {glyph} changes
            </button>
          ))}
        </div>
      </>
    );
  if (sweepable.length === 0) return <Inapplicable why={noParameterWords(general.equations.entries[0].text)} />;
  return (
    <>
      {reading.sweep && general.sweep && <Swept {...props} sweep={reading.sweep} source={general.sweep.source} />}
      <CutNote result={props.result} sequel="The rings are solutions of the problem as posed.">
        These are the branches of
      </CutNote>
      <SweepFields parameters={sweepable} />
      {isEigen && (
        <div className="actions note">
          <button onClick={() => choose({ sweep: undefined, from: undefined, to: undefined }, 'stay')}>
            Show where the modes leave zero
          </button>
        </div>
      )}
    </>
  );
}
