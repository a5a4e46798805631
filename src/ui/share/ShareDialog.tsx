import { useState, type JSX } from 'react';
import { without } from '../../scene/lecture';
import type { Scene } from '../../scene/keys';
import { useHomework } from '../../store/homework';
import { isChanged } from '../../store/lecturing';
import { getState, useApp } from '../../store/state';
import { Check } from '../common/Check';
import { Dialog } from '../common/Dialog';
import { Switch } from '../views/Switch';
import { Copyable } from './Copyable';
import { Homework } from './Homework';
import { addressOf, isHeld, outgoingScene } from './outgoing';
import { QrCode } from './QrCode';

const EXTENTS = { lecture: 'The whole lecture', page: 'From this page', scene: 'This scene alone' };

const isLocal = (): boolean => /^(localhost$|127\.|0\.0\.0\.0$|\[::1?\])/.test(location.hostname);

function snippetOf(scene: Scene): string {
  const source = addressOf({ ...scene, embed: '1' }).replaceAll('&', '&amp;');
  const width = scene.view || scene.note || scene.ask ? 900 : 640;
  return `<iframe src="${source}" width="${width}" height="480" style="border:0;max-width:100%" title="Shoot &amp; Relax" loading="lazy"></iframe>`;
}

export default function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [state] = useState(getState);
  const { reading } = state;
  const notice = useApp((now) => (now.notice === state.notice ? undefined : now.notice));
  const changes = useHomework((homework) => homework.changes);
  const [extent, setExtent] = useState<keyof typeof EXTENTS>(
    !reading.place ? 'scene' : reading.place.lesson ? 'page' : 'lecture',
  );
  const [atStep, setAtStep] = useState(true);
  const [presented, setPresented] = useState(false);
  const picture = outgoingScene(state, changes);
  const held = isHeld(picture);
  const scene = atStep || held ? picture : without(picture, ['k', 'phase']);
  const { lecture, lesson, page = '1' } = reading.scene;
  const whole = {
    ...(lecture ? { lecture } : { lesson }),
    ...(extent === 'page' && { page }),
    ...(presented && { present: '1' }),
  };
  const link = addressOf(extent === 'scene' ? scene : whole);
  return (
    <Dialog title="Share" onClose={onClose} className="wide">
      <div className="share">
        <div>
          {reading.place && <Switch label="What to share" options={EXTENTS} value={extent} onChange={setExtent} />}
          <Copyable label="Link" action="Copy link" text={link} />
          {extent !== 'scene' && (
            <Check checked={presented} onChange={setPresented}>
              Open in Present
            </Check>
          )}
          {extent === 'scene' && !held && (
            <Check checked={atStep} onChange={setAtStep}>{`Open paused at iteration ${picture.k}`}</Check>
          )}
          {extent !== 'scene' && isChanged(state) && (
            <p className="note">The link has this page as it was saved, without your changes to the scene.</p>
          )}
          {isLocal() && (
            <p className="note">This address works only on this computer. To share it, open the app from a web host.</p>
          )}
          {extent === 'scene' && (
            <>
              <h3>On a course page</h3>
              <Copyable label="Iframe snippet" action="Copy snippet" text={snippetOf(scene)} />
              <Homework scene={scene} reading={reading} />
            </>
          )}
          <p className="wrong" aria-live="polite">
            {notice?.text}
          </p>
        </div>
        <QrCode text={link} />
      </div>
    </Dialog>
  );
}
