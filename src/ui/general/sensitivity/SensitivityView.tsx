import { useMemo, useState, type JSX } from 'react';
import type { SystemGap } from '../../../analysis/general/sensitivity';
import { jumpsWith } from '../../../expression/derivative';
import { entrySymbol } from '../../../expression/symbols';
import { catalog, type Making } from '../../../methods/catalog';
import { totalOrder } from '../../../numerics/general/system';
import { fingerprint } from '../../../scene/job';
import type { SystemResult } from '../../../solve/general/result';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { AmplificationView } from '../../segments/AmplificationView';
import { Inapplicable } from '../../views/Inapplicable';
import { Picker } from '../../views/Picker';
import { GapSlider, NoShots, NOTCHES, Sentence, TwoShots } from '../../views/sensitivity/parts';
import { gapWords } from '../../views/sensitivity/words';
import { Working } from '../../views/Working';
import { CutNote } from '../cut/CutNote';
import { freeLabels, missesOf } from '../step/labels';
import { signText } from '../step/signs';
import type { Shot } from '../step/types';
import type { SystemViewProps } from '../viewProps';
import { ColumnOfJ } from './ColumnOfJ';
import { lookOf, pinnedEnds, type Shown } from './pictures';

function Found({ gap, shown }: { gap: SystemGap; shown: Shown }): JSX.Element {
  const look = useMemo(() => lookOf(shown), [shown]);
  const ends = useMemo(() => pinnedEnds(gap, shown), [gap, shown]);
  return (
    <>
      <TwoShots gap={gap} look={look} ends={ends} k={shown.k} />
      <ColumnOfJ gap={gap} shown={shown} />
    </>
  );
}

function hasJumps({ general: { equations } }: SystemResult): boolean {
  const symbols = equations.entries.map((_, j) => entrySymbol(j));
  return equations.highest.some(({ tree }) => jumpsWith(tree, ...symbols));
}

function OfShot({ result, k }: SystemViewProps): JSX.Element {
  const { job, history, general } = result;
  const labels = freeLabels(result);
  const curves = general.equations.entries.slice(0, totalOrder(job.system));
  const [notch, setNotch] = useState(0);
  const [chosen, choose] = useState({ changed: 0, entry: -1 });
  const changed = chosen.changed in labels ? chosen.changed : 0;
  // Until one is chosen, an entry whose value at a point is a miss.
  const aimed = missesOf(result).flatMap(({ pins }) => (pins && pins.entry in curves ? pins.entry : []));
  const entry = chosen.entry in curves ? chosen.entry : (aimed.at(changed) ?? aimed.at(0) ?? 0);
  const jumps = useMemo(() => hasJumps(result), [result]);
  const firstFree = job.settings.start;
  const free = (history.iterates as Shot[]).at(k)?.free ?? firstFree;
  const analysis = useSystemAnalysis(
    'sensitivity',
    fingerprint([job, curves, k, notch, changed, entry]),
    { job, free, firstFree, changed, entry, jumps, notch, notches: NOTCHES },
    { result, k, changed, entry },
  );
  const { output: gap, context } = analysis;
  if (!gap) return <Working analysis={analysis} />;
  if (gap.kind === 'unfinished')
    return (
      <Working analysis={analysis}>
        <Sentence className="lead">{`Shot ${context.k} breaks down before its misses can be taken, so it has no column of ${signText(context.result, 'J')}.`}</Sentence>
      </Working>
    );

  const { s, z } = lookOf(context);
  const varied = `${s} = ${freeLabels(context.result)[context.changed].text}`;
  return (
    <Working analysis={analysis}>
      <Sentence className="lead">{gapWords(gap, { s, z, f: signText(context.result, 'F') }, varied)}</Sentence>
      <div className="view-controls">
        <Picker
          label="Free value to change"
          lead="Change"
          options={labels.map(({ text }) => text)}
          value={changed}
          onChange={(value) => choose({ ...chosen, changed: value })}
        />
        <Picker
          label="Entry to draw"
          lead="See"
          options={curves.map(({ text }) => text)}
          value={entry}
          onChange={(value) => choose({ ...chosen, entry: value })}
        />
        <GapSlider s={s} ds={gap.ds} notch={notch} onChange={setNotch} />
      </div>
      <Found gap={gap} shown={context} />
      <CutNote result={context.result}>The misses are those of</CutNote>
    </Working>
  );
}

type View = (props: SystemViewProps) => JSX.Element;

const ofFreeValue =
  (Inner: View): View =>
  (props) =>
    props.result.job.settings.start.length > 0 ? (
      <Inner {...props} />
    ) : (
      <Inapplicable why="The conditions give every value at the start, so a shot has no free value to change." />
    );

const views: Record<Making, View> = {
  shots: ofFreeValue(OfShot),
  curves: ofFreeValue(NoShots),
  segments: AmplificationView,
};

export default function SensitivityView(props: SystemViewProps): JSX.Element {
  const View = views[catalog[props.result.job.settings.method].makes];
  return <View {...props} />;
}
