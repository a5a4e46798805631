import { useEffect, type JSX } from 'react';
import { sceneFromFile } from '../../scene/opening';
import { bring } from '../../store/opening';
import { getState, notify } from '../../store/state';
import { Icon } from '../common/Icon';

async function open(file: File | undefined): Promise<void> {
  if (!file) return;
  const scene = await sceneFromFile(file);
  if (typeof scene === 'string') notify(`“${file.name}” was not opened. ${scene}`, true);
  else bring(scene.lecture && getState().reading.mode === 'present' ? { ...scene, present: '1' } : scene);
}

/** Opens a scene or lecture file that is picked, or dropped anywhere on the page. */
export function OpenScene({ unseen }: { unseen?: boolean }): JSX.Element {
  useEffect(() => {
    const listening = new AbortController();
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void open(event.dataTransfer.files[0]);
    };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, take, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <label className={unseen ? 'unseen' : 'icon-button file'} title="Open a scene or lecture file">
      <Icon name="folder" />
      <input
        type="file"
        aria-label="Open scene"
        accept=".json,.txt,application/json"
        tabIndex={unseen ? -1 : undefined}
        onChange={({ target }) => {
          void open(target.files?.[0]);
          // So that the same file can be opened again.
          target.value = '';
        }}
      />
    </label>
  );
}
