import { useMemo, type JSX } from 'react';
import { keyQuestion, systemKeyQuestion } from '../../export/answerKey';
import { systemAskedIn } from '../../scene/general/question';
import { fingerprint } from '../../scene/job';
import { labelOf, type Patch, type Scene } from '../../scene/keys';
import { lockablePanels } from '../../scene/panels';
import { randomOnes } from '../../scene/parameters';
import { readScene, type Reading } from '../../scene/read';
import { useSystemAnalysis } from '../../store/general/useSystemAnalysis';
import { changeHomework } from '../../store/homework';
import { useAnalysis } from '../../store/useAnalysis';
import { Fold } from '../common/Fold';
import { QuestionFields, WordsFields } from '../exercise/QuestionFields';
import { askedIn } from '../exercise/useMarking';
import { questionWords, UNANSWERABLE } from '../exercise/words';
import { questionWords as systemQuestionWords } from '../general/exercise/words';
import { addressOf } from './outgoing';
import { PanelChecks } from './PanelChecks';
import { ClassList, RandomParameter } from './Variants';

const NO_SECURITY = 'Hiding and locking guide a student, and are no security: anyone can edit a link.';

/** The question as a student will read it, or why the link would be refused. */
function Preview({ scene }: { scene: Scene }): JSX.Element | null {
  const reading = useMemo(() => readScene({ ...scene, seed: scene.seed || 'anyone' }), [scene]);
  const { ask, job, parameters, messages } = reading;
  const asked = ask && systemAskedIn(ask, reading);
  // The key says it for each variant.
  const varies = randomOnes(parameters).length > 0;
  const request = ask && job && !varies ? { job, question: keyQuestion(reading, job) } : undefined;
  const systemRequest = asked && !varies ? { job: asked.job, question: systemKeyQuestion(asked) } : undefined;
  const scalar = useAnalysis('keyEntry', fingerprint(request ?? ''), request, undefined);
  const system = useSystemAnalysis('keyEntry', fingerprint(systemRequest ?? ''), systemRequest, undefined, 'dialog');
  const { output, fresh } = asked ? system : scalar;
  const [refused] = messages;
  const fault = refused
    ? `${labelOf(refused[0])}: ${refused[1].text}`
    : ask && fresh && output && !output.values && UNANSWERABLE[ask];
  if (fault)
    return (
      <p className="refusal" role="alert">
        {fault}
      </p>
    );
  const question = asked ? systemQuestionWords(asked) : ask && job && questionWords(askedIn(ask, reading, job));
  if (!question) return null;
  return (
    <p className="note">
      It asks: “{question}” These choices are only in the link, so keep it.{' '}
      <a href={addressOf(scene)} target="_blank" rel="noreferrer">
        Try it as a student
      </a>
    </p>
  );
}

/** Turns the link to `scene` into an exercise. One whose answer is kept back here cannot be turned into another. */
export function Homework({ scene, reading }: { scene: Scene; reading: Reading }): JSX.Element {
  if (reading.locked.includes('solution'))
    return <p className="note">The link keeps the solution hidden, as this page does. {NO_SECURITY}</p>;
  function onChange(patch: Patch): void {
    // A question is about this scene, and a later iterate would give the solution away.
    const locks =
      patch.ask && !scene.ask && !scene.lock ? { lock: lockablePanels.join(';'), hide: scene.hide ?? 'fields' } : {};
    const rewinds = patch.lock?.includes('solution') && !scene.lock?.includes('solution') && !scene.ask;
    changeHomework({ ...locks, ...(rewinds ? { k: '0', phase: undefined } : {}), ...patch });
  }
  const authoring = { scene, onChange };
  const open = !reading.withheld;
  return (
    <>
      {open && (
        <>
          <h3>For an exercise</h3>
          <QuestionFields {...authoring} />
          <Preview scene={scene} />
          <PanelChecks {...authoring} outgoing />
        </>
      )}
      <p className="note">{NO_SECURITY}</p>
      {open && (
        <Fold title="Title and note">
          <WordsFields {...authoring} />
        </Fold>
      )}
      <Fold title="A variant for each student" needed={randomOnes(reading.parameters).length > 0}>
        {open &&
          reading.parameters.map((parameter) => (
            <RandomParameter key={parameter.name} {...authoring} parameter={parameter} />
          ))}
        {reading.parameters.length === 0 && (
          <p className="note">Give the problem a parameter, such as c in c u, and it can vary.</p>
        )}
        <ClassList scene={scene} />
      </Fold>
    </>
  );
}
