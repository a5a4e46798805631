import { useLayoutEffect, type JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { choiceOf } from '../../../scene/keys';
import { ruleTitles } from '../../../scene/methods';
import { choose } from '../../../store/editing';
import { useLayout } from '../../../store/layout';
import { useShown } from '../../../store/panels';
import { play } from '../../../store/player';
import { EMPTY_TIMELINE, rootTimeline } from '../../../store/timeline';
import { useApp } from '../../../store/state';
import { useAnalysis } from '../../../store/useAnalysis';
import { Statement } from '../../common/Statement';
import { Formula, Tex } from '../../common/Tex';
import { toned } from '../../common/theme';
import { Explained } from '../../glossary/Explained';
import { isGuided } from '../../guide/GuideIfAny';
import { headlineOf } from '../../outcome/sentences';
import { Told } from '../../outcome/Told';
import { keptBack } from '../../outcome/useStatement';
import { Player } from '../../player/Player';
import { TextField, TextInput } from '../../problem/Field';
import { Part } from '../../problem/ProblemPanel';
import { Refusal } from '../../problem/Refusal';
import { Beside } from '../../shell/Beside';
import { Notices } from '../../shell/Notices';
import { Sidebar } from '../../shell/Sidebar';
import { Switch } from '../Switch';
import { Working } from '../Working';
import { RootsView } from './RootsView';
import { endingWords, toneOfRun } from './words';

function RootFields(): JSX.Element {
  const { roots, scene } = useApp((state) => state.reading);
  const rule = choiceOf(scene, 'linearization') ?? 'newton';
  return (
    <section className="problem" aria-label="Fields">
      <Part panel="problem">
        <div className="group">
          <label className="inline-field equation">
            <Tex>F(x) =</Tex>
            <TextInput name="F" />
          </label>
          <Refusal name="F" />
          {roots?.tex && <Formula className="understood">{`${roots.tex} = 0`}</Formula>}
        </div>
      </Part>
      <Part panel="start">
        <div className="group">
          <TextField name="x0" />
          <TextField name="m" />
          <p className="note">
            <Explained>
              Each step replaces F by a line and takes that line’s root. The rule chooses the line’s slope; Picard’s is
              m.
            </Explained>
          </p>
        </div>
      </Part>
      <Part panel="method">
        <div className="group" style={toned(rule)}>
          <h2>
            <Explained>Linearization</Explained>
          </h2>
          <Switch
            label="Linearization"
            options={ruleTitles}
            value={rule}
            onChange={(linearization) => choose({ linearization })}
          />
          <Refusal name="linearization" />
        </div>
      </Part>
      <Part panel="mesh">
        <div className="group">
          <TextField name="tol" />
          <TextField name="max" />
        </div>
      </Part>
    </section>
  );
}

/** §2 of the paper: the three rules on one equation in one number. */
export default function RootsPage(): JSX.Element {
  const [told, fields, posed] = [useShown('outcome'), useShown('fields'), useShown('problem')];
  const reading = useApp((state) => state.reading);
  const { roots, mode, withheld } = reading;
  const job = roots?.job;
  const analysis = useAnalysis('roots', fingerprint(job ?? ''), job, job);
  const { output: run, context, fresh } = analysis;
  useLayoutEffect(() => play(run && fresh ? rootTimeline(run) : EMPTY_TIMELINE), [run, fresh]);
  const folded = useLayout(({ leftFolded, compact }) => leftFolded && !compact);
  const pending = !job ? 'Waiting for input that can be read.' : !run || !fresh ? 'Working…' : undefined;
  const ended = run && { headline: headlineOf(run), text: endingWords(run), tone: toneOfRun(run) };
  const statement = !told || pending ? undefined : withheld ? keptBack(reading) : ended;
  const outcome = <Told pending={pending} statement={statement} />;
  const guideStates = isGuided(reading) && !(fields && posed);
  return (
    <>
      {mode === 'full' && (
        <div className="left" hidden={folded}>
          <Sidebar guide={guideStates ? ['title', 'statement', 'method'] : ['title']}>
            <RootFields />
          </Sidebar>
        </div>
      )}
      <div className="stage roots">
        {mode === 'full' && (folded || (!guideStates && !(fields && posed))) && <Statement region />}
        <Notices />
        <section className="view" aria-label="View" tabIndex={0}>
          {(job || run) && (
            <Working analysis={analysis}>{run && context && <RootsView run={run} job={context} />}</Working>
          )}
        </section>
        <Player />
        {mode === 'full' ? (
          <div className="outcome">
            <div className="outcome-body">{outcome}</div>
          </div>
        ) : (
          <div className="unseen">{outcome}</div>
        )}
      </div>
      {mode !== 'full' && <Beside />}
    </>
  );
}
