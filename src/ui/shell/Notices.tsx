import type { JSX } from 'react';
import { labelOf, type Key } from '../../scene/keys';
import { choose } from '../../store/editing';
import { setState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { TextInput } from '../problem/Field';
import { Refusal } from '../problem/Refusal';

/** Keys that only a link or a file sets. They get a field here while their text is refused, as does any key while
 * the fields are out of sight. */
const FIELDLESS: Key[] = ['format', 'k', 'at', 'view', 'form', 'embed', 'present', 'theme', 'hide', 'lock', 'page'];

export function Notices(): JSX.Element {
  const notice = useApp((state) => state.notice);
  const refused = useApp(({ reading }) =>
    [...reading.messages.keys()].filter((key) => reading.mode !== 'full' || FIELDLESS.includes(key as Key)).join(),
  );
  return (
    <div className="notices" aria-live="polite">
      {notice && (
        <div className={notice.refusal ? 'notice refusal' : 'notice'}>
          <p role={notice.refusal ? 'alert' : undefined}>{notice.text}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => setState({ notice: undefined })} />
        </div>
      )}
      {refused.split(',').map(
        (key) =>
          key && (
            <div className="notice" key={key}>
              <TextInput name={key} opening="stay" />
              <Refusal name={key} prefix={labelOf(key)} />
              <button onClick={() => choose({ [key]: undefined })}>Use the default</button>
            </div>
          ),
      )}
    </div>
  );
}
