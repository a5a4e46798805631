import type { JSX } from 'react';
import { uses } from '../../methods/catalog';
import { choiceOf, limits, textOf, type Patch, type Scene } from '../../scene/keys';
import type { Ask } from '../../scene/question';
import { useApp } from '../../store/state';
import { Labelled, PLAIN_TEXT } from '../problem/Field';

const titles: Record<Ask, string> = {
  slope: 'The next slope',
  next: 'The next iterate',
  limit: 'The method’s limit',
  solution: 'The solution as a formula',
};

const generalTitles: Partial<Record<Ask, string>> = {
  slope: 'The next free values',
  solution: 'The solution as formulas',
};

export interface Authoring {
  scene: Scene;
  onChange: (patch: Patch) => void;
}

/** A field for a key of a scene that need not be the one on show. */
export function AuthorField({
  scene,
  onChange,
  name,
  label,
  rows,
  placeholder,
}: Authoring & { name: string; label: string; rows?: number; placeholder?: string }): JSX.Element {
  const field = {
    'aria-label': label,
    placeholder,
    value: textOf(scene, name),
    maxLength: name === 'title' ? limits.title : limits.note,
    onChange: ({ target }: { target: { value: string } }) => onChange({ [name]: target.value || undefined }),
  };
  return rows ? <textarea rows={rows} {...field} /> : <input type="text" {...PLAIN_TEXT} {...field} />;
}

export function WordsFields(props: Authoring): JSX.Element {
  return (
    <>
      <AuthorField {...props} name="title" label="Title" placeholder="Title" />
      <AuthorField {...props} name="note" label="Note" rows={3} placeholder="Note, with maths between $ signs" />
    </>
  );
}

/** Chooses what a scene asks. A later iterate would give the answer away, so a new question starts from the first. */
export function QuestionFields(props: Authoring): JSX.Element {
  const { scene, onChange } = props;
  const ask = choiceOf(scene, 'ask') ?? '';
  const method = choiceOf(scene, 'method') ?? 'shooting';
  const general = useApp(({ reading }) => reading.general !== undefined);
  const shoots = uses(method, 'slope');
  // A method with two starts takes its first step from iterate 1.
  const firstFor = (asked: string): string => (uses(method, 'slope2') && ['slope', 'next'].includes(asked) ? '1' : '0');
  const offered = (Object.keys(titles) as Ask[]).filter((one) => one !== 'slope' || shoots || one === ask);
  return (
    <>
      <Labelled label="Ask for">
        <select
          aria-label="Ask for"
          value={ask}
          onChange={({ target }) =>
            onChange({ ask: target.value || undefined, k: firstFor(target.value), phase: undefined, answer: undefined })
          }
        >
          <option value="">Nothing</option>
          {offered.map((one) => (
            <option key={one} value={one}>
              {(general && generalTitles[one]) || titles[one]}
            </option>
          ))}
        </select>
      </Labelled>
      {(ask === 'slope' || ask === 'next') && (
        <Labelled label="After iterate">
          <AuthorField {...props} name="k" label="After iterate" placeholder="0" />
        </Labelled>
      )}
      {ask === 'limit' && (
        <Labelled label="At the points">
          <AuthorField {...props} name="at" label="At the points" placeholder="all of the mesh, or 0.25; 0.5" />
        </Labelled>
      )}
    </>
  );
}
