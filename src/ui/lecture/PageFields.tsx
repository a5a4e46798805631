import type { JSX } from 'react';
import { questionKinds } from '../../lessons/questions';
import { catalog, methodNames } from '../../methods/catalog';
import { choiceOf, textOf } from '../../scene/keys';
import { ruleNames, ruleTitles } from '../../scene/methods';
import { rewritePage } from '../../store/lecturing';
import { lectureOf } from '../../store/opening';
import { useApp } from '../../store/state';
import { Check } from '../common/Check';
import { Fold } from '../common/Fold';
import { AuthorField, QuestionFields, WordsFields, type Authoring } from '../exercise/QuestionFields';
import { Labelled } from '../problem/Field';
import { PanelChecks } from '../share/PanelChecks';

export const WORDS_FOLD = 'Words of this page';

const rivals: Record<string, string> = Object.fromEntries([
  ...ruleNames.map((rule) => [`linearization=${rule}`, ruleTitles[rule]]),
  ...methodNames.map((method) => [`method=${method}`, catalog[method].title]),
  ...[6, 11, 21, 101].map((N) => [`N=${N}`, `${N} points`]),
]);

function PredictionFields(props: Authoring): JSX.Element {
  const { scene, onChange } = props;
  const kind = choiceOf(scene, 'predict') ?? '';
  const asked = kind && kind !== 'aim' ? questionKinds[kind] : undefined;
  const against = textOf(scene, 'against');
  const blank = { prompt: undefined, why: undefined, assumes: undefined, against: undefined };
  return (
    <>
      <Labelled label="Predict">
        <select
          aria-label="Predict"
          value={kind}
          onChange={({ target }) =>
            onChange({ ...blank, predict: target.value || undefined, k: '0', phase: undefined })
          }
        >
          <option value="">Nothing</option>
          {Object.entries(questionKinds).map(([name, { title }]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
          <option value="aim">Aim by hand</option>
        </select>
      </Labelled>
      {asked?.compares && (
        <Labelled label="Against">
          <select aria-label="Against" value={against} onChange={({ target }) => onChange({ against: target.value })}>
            {[...new Set([against, ...Object.keys(rivals)])].map((rival) => (
              <option key={rival} value={rival}>
                {Object.hasOwn(rivals, rival) ? rivals[rival] : rival || 'Choose'}
              </option>
            ))}
          </select>
        </Labelled>
      )}
      {kind === 'aim' && (
        <Labelled label="A hit within">
          <AuthorField {...props} name="within" label="A hit within" />
        </Labelled>
      )}
      {kind && (
        <>
          <AuthorField {...props} name="prompt" label="Question" rows={2} placeholder={asked?.prompt ?? 'Question'} />
          <AuthorField
            scene={scene}
            onChange={(patch) => onChange({ ...patch, assumes: undefined })}
            name="why"
            label="After the answer"
            rows={3}
            placeholder="After the answer"
          />
        </>
      )}
    </>
  );
}

/** What the author writes on a page. Unlike the scene, it is saved as it is typed. */
export default function PageFields(): JSX.Element | null {
  const scene = useApp((state) => lectureOf(state)?.pages[(state.reading.place?.page ?? 1) - 1]);
  const locked = useApp(({ reading }) => reading.locked.includes('solution'));
  if (!scene) return null;
  const authoring = { scene, onChange: rewritePage };
  return (
    <div className="page-fields">
      <Fold title={WORDS_FOLD} needed>
        <WordsFields {...authoring} />
      </Fold>
      <Fold title="Questions and panels">
        {!locked && !scene.predict && scene.view !== 'roots' && <QuestionFields {...authoring} />}
        {!locked && !scene.ask && <PredictionFields {...authoring} />}
        <Labelled label="Turn after iterate">
          <AuthorField {...authoring} name="until" label="Turn after iterate" placeholder="the last" />
        </Labelled>
        <Check checked={scene.glossary === '1'} onChange={(on) => rewritePage({ glossary: on ? '1' : undefined })}>
          Explain terms; *this* is bold
        </Check>
        <PanelChecks {...authoring} />
      </Fold>
    </div>
  );
}
