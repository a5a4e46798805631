import type { JSX } from 'react';
import { labelOf, type Key } from '../../scene/keys';
import { choose } from '../../store/editing';
import { setState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { TextInput } from '../problem/Field';
import { Refusal } from '../problem/Refusal';

/** Keys that only a link or a file sets. They get a field while their text is refused. */
const FIELDLESS: Key[] = ['format', 'k', 'at', 'view', 'form', 'embed'];

export function Notices(): JSX.Element {
  const notice = useApp((state) => state.notice);
  const refused = useApp(({ reading }) => FIELDLESS.filter((key) => reading.messages.has(key)).join());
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
              <button onClick={() => choose({ [key]: undefined })}>Ignore it</button>
            </div>
          ),
      )}
    </div>
  );
}
