import { useEffect, type JSX } from 'react';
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
import { headlineOf } from '../../outcome/sentences';
import { Told } from '../../outcome/Told';
import { Player } from '../../player/Player';
import { TextField, TextInput } from '../../problem/Field';
import { FieldsOrLesson } from '../../problem/FieldsOrLesson';
import { Refusal } from '../../problem/Refusal';
import { Notices } from '../../shell/Notices';
import { Switch } from '../Switch';
import { Working } from '../Working';
import { RootsView } from './RootsView';
import { endingWords, toneOfRun } from './words';

/** §2 of the paper: the three rules on one equation in one number. */
export default function RootsPage(): JSX.Element {
  const told = useShown('outcome');
  const { roots, scene, mode } = useApp((state) => state.reading);
  const job = roots?.job;
  const analysis = useAnalysis('roots', fingerprint(job ?? ''), job, job);
  const { output: run, context, fresh } = analysis;
  const rule = choiceOf(scene, 'linearization') ?? 'newton';
  useEffect(() => play(run ? rootTimeline(run) : EMPTY_TIMELINE), [run]);
  const folded = useLayout(({ leftFolded, compact }) => leftFolded && !compact);
  const pending = !job ? 'Waiting for input that can be read.' : !run || !fresh ? 'Working…' : undefined;
  const statement =
    run && told && !pending ? { headline: headlineOf(run), text: endingWords(run), tone: toneOfRun(run) } : undefined;
  const outcome = <Told pending={pending} statement={statement} />;
  return (
    <>
      {mode === 'full' && (
        <div className="left" hidden={folded}>
          <FieldsOrLesson>
            <section className="problem" aria-label="Fields">
              <div className="group">
                <label className="inline-field equation">
                  <Tex>F(x) =</Tex>
                  <TextInput name="F" />
                </label>
                <Refusal name="F" />
                {roots?.tex && <Formula className="understood">{`${roots.tex} = 0`}</Formula>}
                <TextField name="x0" />
                <TextField name="m" />
                <p className="note">
                  <Explained>
                    Each step replaces F by a line and takes that line’s root. The rule chooses the line’s slope;
                    Picard’s is m.
                  </Explained>
                </p>
              </div>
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
              <div className="group">
                <TextField name="tol" />
                <TextField name="max" />
              </div>
            </section>
          </FieldsOrLesson>
        </div>
      )}
      <div className="stage roots">
        {mode === 'full' && folded && <Statement region />}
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
    </>
  );
}
