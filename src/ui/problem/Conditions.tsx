import { useState, type JSX } from 'react';
import { countText } from '../../scene/general/count';
import { hasConditions } from '../../scene/general/equations';
import { textOf } from '../../scene/keys';
import { endConditions } from '../../scene/points';
import type { Reading } from '../../scene/read';
import { edit } from '../../store/editing';
import { useApp } from '../../store/state';
import { short } from '../common/format';
import { Tex } from '../common/Tex';
import { TextField, TextInput } from './Field';
import { GrowingText, useDraft } from './GrowingText';
import { Refusal } from './Refusal';

/** What stands before a field: `u(0) =` for a bare value, nothing for a whole condition. */
function lead({ scene, names, source, general }: Reading, side: 'left' | 'right'): string {
  if (textOf(scene, side).includes('=')) return '';
  const end = side === 'left' ? 'a' : 'b';
  if (general?.source?.infinite?.[end]) return `${names.tex.u}(${general.ends?.[end].tex}) =`;
  const x = (source ?? general?.source)?.[end];
  const point = x !== undefined && short(x).replace('−', '-');
  return `${names.tex.u}(${point && Number(point) === x && !point.includes('e') ? point : end}) =`;
}

function EndField({ side }: { side: 'left' | 'right' }): JSX.Element {
  const tex = useApp((state) => lead(state.reading, side));
  const long = useApp((state) => textOf(state.reading.scene, side).length > 6);
  const end = useApp(({ reading }) => `${reading.names.tex.x}=${side === 'left' ? 'a' : 'b'}\\!:`);
  return (
    <label
      className={long ? 'inline-field long' : 'inline-field'}
      title="A value, or a condition such as u' = 0 or u' + 2u = 1"
    >
      <Tex>{tex || end}</Tex>
      <TextInput name={side} />
    </label>
  );
}

/** An empty key would bring back `left` and `right`. */
const NONE = ';';

function listText({ scene, general, names, trees }: Reading): string {
  if (hasConditions(scene)) return scene.conditions === NONE ? '' : scene.conditions;
  return (general?.typed ?? endConditions(scene, names, trees)).join('; ');
}

/** A wrong count is told by its refusal, where nothing else is wrong. */
function countShown({ general, source, messages }: Reading): string {
  const count = general?.count ?? (source && { needed: 2, given: 2 });
  return count && !messages.get('conditions')?.text.startsWith(countText(count)) ? countText(count) : '';
}

function ListField({ focused, onType }: { focused: boolean; onType(): void }): JSX.Element {
  const [text, keep] = useDraft(useApp((state) => listText(state.reading)));
  const count = useApp((state) => countShown(state.reading));
  const u = useApp((state) => state.reading.names.u);
  return (
    <div className="condition-list">
      <p>
        Conditions <small aria-live="polite">{count}</small>
      </p>
      <GrowingText
        name="conditions"
        autoFocus={focused}
        placeholder={`${u}(0) = 0; ${u}'(1) = 1, or periodic`}
        value={text}
        onChange={({ target: { value } }) => {
          onType();
          edit({ conditions: value.trim() ? value : NONE, left: undefined, right: undefined });
          keep(value);
        }}
        onBlur={() => keep()}
      />
    </div>
  );
}

/** Only one second-order equation with no unknown constant has a field for each end. */
const needsList = ({ scene, general }: Reading): boolean =>
  hasConditions(scene) ||
  (general !== undefined && `${general.equations?.orders} ${general.equations?.size}` !== '2 2') ||
  Boolean(scene.unknown);

export function Conditions(): JSX.Element {
  const needed = useApp((state) => needsList(state.reading));
  // Once it is in use the list stays, even while what it holds would fit the two fields.
  const [kept, setKept] = useState<'clicked' | 'typed'>();
  const keepList = (): void => setKept(kept ?? 'typed');
  const listed = needed || kept !== undefined;
  return (
    <>
      {listed ? (
        <ListField focused={kept === 'clicked'} onType={keepList} />
      ) : (
        <div className="conditions">
          <EndField side="left" />
          <EndField side="right" />
        </div>
      )}
      <Refusal name="left" prefix="Left" />
      <Refusal name="right" prefix="Right" />
      <Refusal name="conditions" />
      {listed && (
        <div className="unknowns" onInput={keepList}>
          <TextField name="unknown" placeholder="none" />
        </div>
      )}
      {!needed && (
        <button className="link other-conditions" onClick={() => setKept(listed ? undefined : 'clicked')}>
          {listed ? 'One condition at each end' : 'Other conditions'}
        </button>
      )}
    </>
  );
}
