import { useRef, useState, type JSX } from 'react';
import { patched, type Patch } from '../../scene/keys';
import { linkOf } from '../../scene/link';
import { lockablePanels, panels, type Panel } from '../../scene/panels';
import { getState } from '../../store/state';
import { Dialog } from '../common/Dialog';
import { QrCode } from './QrCode';

const panelTitles: Record<Panel, string> = {
  problem: 'Problem',
  parameters: 'Parameters',
  method: 'Method',
  start: 'Start',
  mesh: 'Mesh',
  views: 'Tables and views',
  step: 'This step',
  outcome: 'Verdict',
  solution: 'Solution',
  tabs: 'Other views',
  tools: 'Tools of the figure',
  player: 'Player',
};

function Copyable({ label, action, text }: { label: string; action: string; text: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [news, setNews] = useState({ text: '', words: '' });
  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setNews({ text, words: 'Copied.' });
    } catch {
      // The clipboard is closed to pages served without HTTPS.
      setNews({ text, words: 'It is selected: press Ctrl+C to copy it.' });
    }
  }
  return (
    <div>
      <div className="inline-field">
        <input type="text" readOnly aria-label={label} value={text} ref={input} />
        <button className="primary" onClick={() => void copy()}>
          {action}
        </button>
      </div>
      <p className="note copied" aria-live="polite">
        {news.text === text && news.words}
      </p>
    </div>
  );
}

function Checks({
  verb,
  all,
  chosen,
  onChange,
}: {
  verb: string;
  all: readonly Panel[];
  chosen: Panel[];
  onChange: (chosen: Panel[]) => void;
}): JSX.Element {
  return (
    <div className="actions" role="group" aria-label={verb}>
      <b>{verb}</b>
      {all.map((panel) => (
        <label key={panel} className="check">
          <input
            type="checkbox"
            checked={chosen.includes(panel)}
            onChange={({ target }) =>
              onChange(all.filter((one) => (one === panel ? target.checked : chosen.includes(one))))
            }
          />
          {panelTitles[panel]}
        </label>
      ))}
    </div>
  );
}

export default function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [{ reading, player }] = useState(getState);
  const [atStep, setAtStep] = useState(true);
  const [hidden, setHidden] = useState(reading.hidden);
  const [locked, setLocked] = useState<Panel[]>(reading.locked);
  const address = (patch: Patch): string => {
    const options = {
      k: atStep ? String(player.k) : undefined,
      phase: atStep && player.phase > 0 ? String(player.phase) : undefined,
      hide: hidden.join(';') || undefined,
      lock: locked.join(';') || undefined,
    };
    return location.href.split('#')[0] + linkOf(patched(reading.scene, { ...options, ...patch }));
  };
  const source = address({ embed: '1', lesson: undefined, page: undefined }).replaceAll('&', '&amp;');
  const snippet = `<iframe src="${source}" width="640" height="480" style="border:0;max-width:100%" title="Shoot &amp; Relax" loading="lazy"></iframe>`;
  const local = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return (
    <Dialog title="Share" onClose={onClose} className="wide">
      <div className="share">
        <div>
          <Copyable label="Link" action="Copy link" text={address({})} />
          <label className="check">
            <input type="checkbox" checked={atStep} onChange={({ target }) => setAtStep(target.checked)} />
            Open paused at iteration {player.k}
          </label>
          {local && (
            <p className="note">This address works only on this computer. To share it, open the app from a web host.</p>
          )}
          <h3>On a course page</h3>
          <Copyable label="Iframe snippet" action="Copy snippet" text={snippet} />
          <h3>For an exercise</h3>
          <Checks verb="Hide" all={panels} chosen={hidden} onChange={setHidden} />
          <Checks verb="Lock" all={lockablePanels} chosen={locked} onChange={setLocked} />
        </div>
        <QrCode text={address({})} />
      </div>
    </Dialog>
  );
}
