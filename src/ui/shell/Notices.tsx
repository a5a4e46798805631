import type { JSX } from 'react';
import { labelOf } from '../../scene/keys';
import { hasNoField } from '../../scene/panels';
import { choose } from '../../store/editing';
import { setState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { TextInput } from '../problem/Field';
import { Refusal } from '../problem/Refusal';

const OF_THE_GUIDE = ['seed', 'answer'];

/** A key that only a link sets gets a field here while its text is refused, as does any while the fields are out of sight. */
export function Notices(): JSX.Element {
  const notice = useApp((state) => state.notice);
  const update = useApp((state) => state.update);
  const refused = useApp(({ reading }) =>
    [...reading.messages.keys()]
      .filter((key) => hasNoField(key) || (reading.mode !== 'full' && !OF_THE_GUIDE.includes(key)))
      .join(),
  );
  return (
    <div className="notices" aria-live="polite">
      {notice && (
        <div className={notice.refusal ? 'notice refusal' : 'notice'}>
          <p role={notice.refusal ? 'alert' : undefined}>{notice.text}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => setState({ notice: undefined })} />
        </div>
      )}
      {update && (
        <div className="notice update">
          <p>A new release is ready.</p>
          <button onClick={update}>Update and reload</button>
          <IconButton icon="close" label="Not now" onClick={() => setState({ update: undefined })} />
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
