import type { JSX } from 'react';
import { choiceOf, limits, textOf, type Scene } from '../../scene/keys';
import type { Lecture } from '../../scene/lecture';
import { methodTitle } from '../../scene/methods';
import { redo, undo } from '../../store/editing';
import { rearrange, retitle, turnTo } from '../../store/lecturing';
import { useApp } from '../../store/state';
import { Dialog } from '../common/Dialog';
import { IconButton } from '../common/Icon';
import { PlainProse } from '../guide/Prose';
import { exportFile } from '../shell/ExportMenu';

const GIST = 70;

function gistOf(page: Scene): string {
  if (choiceOf(page, 'view') === 'roots') return `Roots of ${textOf(page, 'F')}`;
  const [method, linearization] = [choiceOf(page, 'method'), choiceOf(page, 'linearization')];
  return [method && linearization && methodTitle({ method, linearization }), textOf(page, 'f')]
    .filter(Boolean)
    .join(': ');
}

interface Props {
  lecture: Lecture;
  current: number;
  onClose: () => void;
}

export function PagesDialog({ lecture: { title, pages }, current, onClose }: Props): JSX.Element {
  // Undoing the lecture itself would take this dialog away.
  const canUndo = useApp(({ past }) => Boolean(past.at(-1)?.edit));
  const canRedo = useApp(({ future }) => Boolean(future.at(-1)?.edit));
  const order = [...pages.keys()];
  function move(from: number, to: number, way: string): void {
    if (!(to in pages)) return;
    rearrange(order.with(from, to).with(to, from));
    // The focus goes with the page, so that it can be moved again.
    document.querySelector<HTMLElement>(`[aria-label='Move page ${to + 1} ${way}']`)?.focus();
  }
  return (
    <Dialog title="Pages" onClose={onClose}>
      <div className="inline-field">
        <input
          type="text"
          aria-label="Title of the lecture"
          placeholder="Title of the lecture"
          maxLength={limits.title}
          value={title}
          onChange={({ target }) => retitle(target.value)}
        />
        <IconButton icon="undo" label="Undo" idle={!canUndo} onClick={() => canUndo && undo()} />
        <IconButton icon="redo" label="Redo" idle={!canRedo} onClick={() => canRedo && redo()} />
      </div>
      <ol className="pages">
        {pages.map((page, i) => (
          <li key={i} aria-current={i === current}>
            <button
              className="quiet"
              onClick={() => {
                turnTo(i + 1);
                onClose();
              }}
            >
              <b>
                {i + 1}.{' '}
                <PlainProse>
                  {page.title ||
                    (page.note
                      ? `${page.note
                          .replaceAll('*', '')
                          .split(/[.?!\n]/)[0]
                          .slice(0, GIST)}…`
                      : 'Untitled')}
                </PlainProse>
              </b>
              <small>{gistOf(page).slice(0, GIST)}</small>
            </button>
            <IconButton icon="up" label={`Move page ${i + 1} up`} idle={i === 0} onClick={() => move(i, i - 1, 'up')} />
            <IconButton
              icon="down"
              label={`Move page ${i + 1} down`}
              idle={i === pages.length - 1}
              onClick={() => move(i, i + 1, 'down')}
            />
            <IconButton
              icon="copy"
              label={`Duplicate page ${i + 1}`}
              onClick={() => rearrange(order.toSpliced(i, 0, i))}
            />
            <IconButton
              icon="bin"
              label={`Delete page ${i + 1}`}
              idle={pages.length === 1}
              onClick={() => pages.length > 1 && rearrange(order.toSpliced(i, 1))}
            />
          </li>
        ))}
      </ol>
      <div className="actions">
        <button onClick={() => exportFile('Lecture file')}>Save as a file</button>
        <span className="note">The address holds the whole lecture too, and Share gives its link.</span>
      </div>
    </Dialog>
  );
}
