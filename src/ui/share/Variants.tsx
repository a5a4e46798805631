import { useMemo, type JSX } from 'react';
import { orMessage } from '../../expression/inputError';
import { readClassList } from '../../scene/classList';
import { textOf, valueKey, written, type Scene } from '../../scene/keys';
import type { Parameter } from '../../scene/parameters';
import { isRandom } from '../../scene/random';
import { useHomework } from '../../store/homework';
import { Check } from '../common/Check';
import { counted } from '../common/format';
import { PlainTex } from '../common/Tex';
import type { Authoring } from '../exercise/QuestionFields';
import { PLAIN_TEXT } from '../problem/Field';
import { exportFile } from '../shell/ExportMenu';
import { Copyable } from './Copyable';
import { addressOf } from './outgoing';

const PARTS = ['from', 'to', 'in steps of'];

/** From half the value to one and a half times it, in 20 to 200 steps. */
function choicesAround(value: number): string {
  const step = 10 ** Math.floor(Math.log10(Math.abs(value) / 20 || 0.05));
  const ends = [0.5, 1.5].map((share) => Math.round((share * value) / step) * step).sort((one, other) => one - other);
  return `random(${(value ? [...ends, step] : [0, 1, step]).map((number) => written(number)).join(';')})`;
}

export function RandomParameter({ scene, onChange, parameter }: Authoring & { parameter: Parameter }): JSX.Element {
  const { name, glyph, tex, value, choices } = parameter;
  const text = textOf(scene, valueKey(name));
  const parts = isRandom(text) ? text.replace(/^[^(]*\(|\)\s*$/g, '').split(';') : undefined;
  const write = (value: string): void => onChange({ [valueKey(name)]: value });
  const fixed = Number.isFinite(value) ? value : (choices?.low ?? 1);
  return (
    <div className="inline-field random">
      <Check
        label={`Vary ${glyph}`}
        checked={parts !== undefined}
        onChange={(on) => write(on ? choicesAround(fixed) : written(fixed, 12))}
      >
        Vary <PlainTex>{tex}</PlainTex>
      </Check>
      {parts &&
        PARTS.map((words, i) => (
          <label key={words} className="inline-field">
            {words}
            <input
              type="text"
              {...PLAIN_TEXT}
              aria-label={`${glyph} ${words}`}
              value={parts[i] ?? ''}
              onChange={({ target }) =>
                write(
                  `random(${PARTS.map((_, j) => (j === i ? target.value.replaceAll(';', '') : parts[j])).join(';')})`,
                )
              }
            />
          </label>
        ))}
    </div>
  );
}

/** A link for each student, and the key. */
export function ClassList({ scene }: { scene: Scene }): JSX.Element {
  const text = useHomework(({ classList }) => classList);
  const students = useMemo(() => orMessage(() => readClassList(text)), [text]);
  return (
    <>
      <textarea
        rows={3}
        {...PLAIN_TEXT}
        aria-label="Class list"
        placeholder="Paste the class list: one student on each line"
        value={text}
        onChange={({ target }) => useHomework.setState({ classList: target.value })}
      />
      {typeof students === 'string' ? (
        <p className="refusal" role="alert">
          {students}
        </p>
      ) : (
        students.length > 0 && (
          <>
            <div className="actions">
              <button className="primary" onClick={() => exportFile('Answer key (CSV)')}>
                Answer key (CSV)
              </button>
              <span className="note">{counted(students.length, 'student')}. The key holds each one’s link too.</span>
            </div>
            <ul className="students scroll" aria-label="Students’ links" tabIndex={0}>
              {students.map(({ name, repeated }, i) => (
                <li key={i}>
                  <span>
                    {name}
                    {repeated && <b className="wrong"> (again)</b>}
                  </span>
                  <Copyable label={`Link for ${name}`} action="Copy" text={addressOf({ ...scene, seed: name })} />
                </li>
              ))}
            </ul>
          </>
        )
      )}
    </>
  );
}
