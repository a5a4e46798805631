import { lazy, useState, type JSX } from 'react';
import { choose, redo, undo } from '../../store/editing';
import { useLayout } from '../../store/layout';
import { leaveLecture } from '../../store/lecturing';
import { load } from '../../store/opening';
import { getState, useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { IconButton } from '../common/Icon';
import { startPresenting, ThemeButton } from '../present/Presenting';
import { ExportMenu } from './ExportMenu';
import { OpenScene } from './OpenScene';
import { PanelButtons } from './Panels';

const dialogs = {
  Examples: lazy(() => import('./Gallery')),
  Lessons: lazy(() => import('../lecture/LessonList')),
  Share: lazy(() => import('../share/ShareDialog')),
  Help: lazy(() => import('../help/HelpDialog')),
};

/** A lesson's words are about its own page. */
function toggleRoots(): void {
  if (getState().reading.place?.lesson) leaveLecture();
  choose({ view: getState().reading.roots ? undefined : 'roots' });
}

export function Header(): JSX.Element {
  const [open, setOpen] = useState<{ name: keyof typeof dialogs; opener: HTMLElement }>();
  const roots = useApp((state) => state.reading.view === 'roots');
  const [canUndo, canRedo] = [useApp((state) => state.past.length > 0), useApp((state) => state.future.length > 0)];
  const asks = useApp((state) => Boolean(state.reading.scene.ask));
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
        <button className="quiet start-here" onClick={() => load({ lesson: 'start' })}>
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
          hidden={asks && !roots}
          aria-pressed={roots}
          title="The three rules on one equation in one number"
          onClick={toggleRoots}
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
