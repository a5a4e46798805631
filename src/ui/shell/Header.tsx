import { lazy, useState, type JSX } from 'react';
import { choose, load, redo, undo } from '../../store/editing';
import { useLayout } from '../../store/layout';
import { setState, useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { IconButton } from '../common/Icon';
import { ExportMenu } from './ExportMenu';
import { OpenScene } from './OpenScene';
import { PanelButtons } from './Panels';
import { startPresenting, ThemeButton } from './Presenting';

const dialogs = {
  Examples: lazy(() => import('./Gallery')),
  Lessons: lazy(() => import('../lessons/LessonList')),
  Share: lazy(() => import('../share/ShareDialog')),
  Help: lazy(() => import('../help/HelpDialog')),
};

function startHere(): void {
  setState({ revealed: undefined, enlarged: false });
  load({ lesson: 'start' });
}

export function Header(): JSX.Element {
  const [open, setOpen] = useState<{ name: keyof typeof dialogs; opener: HTMLElement }>();
  const roots = useApp((state) => state.reading.view === 'roots');
  const [canUndo, canRedo] = [useApp((state) => state.past.length > 0), useApp((state) => state.future.length > 0)];
  const compact = useLayout((layout) => layout.compact);
  const Open = open && dialogs[open.name];
  const opener = (name: keyof typeof dialogs): JSX.Element => (
    <button
      className="quiet"
      aria-haspopup="dialog"
      onClick={({ currentTarget }) => setOpen({ name, opener: currentTarget })}
    >
      {name}
    </button>
  );
  function close(): void {
    setOpen(undefined);
    // The dialog is gone before the browser can hand the focus back.
    setTimeout(() => open?.opener.focus({ preventScroll: true }));
  }
  return (
    <header>
      <h1>Shoot &amp; Relax</h1>
      <nav aria-label="Main">
        <button className="quiet start-here" onClick={startHere}>
          Start here
        </button>
        {opener('Examples')}
        {opener('Lessons')}
        <span className="spring" />
        {opener('Share')}
        <ExportMenu />
        <button className="quiet" onClick={startPresenting}>
          Present
        </button>
        {opener('Help')}
      </nav>
      <div className="tools">
        <button
          className="quiet"
          aria-pressed={roots}
          title="The three rules on one equation in one number"
          onClick={() => choose({ view: roots ? undefined : 'roots', lesson: undefined, page: undefined })}
        >
          Roots
        </button>
        <IconButton icon="undo" label="Undo" onClick={undo} idle={!canUndo} />
        <IconButton icon="redo" label="Redo" onClick={redo} idle={!canRedo} />
        <OpenScene />
        <ThemeButton />
        {!compact && <PanelButtons right={!roots} />}
      </div>
      <Guard retryOn={open}>{Open && <Open onClose={close} />}</Guard>
    </header>
  );
}
