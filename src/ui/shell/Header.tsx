import { lazy, Suspense, useState, type JSX } from 'react';
import { IconButton } from '../common/Icon';
import { choose, redo, undo } from '../../store/editing';
import { useApp } from '../../store/state';
import { ExportMenu } from './ExportMenu';

const dialogs = { Examples: lazy(() => import('./Gallery')) };

export function Header(): JSX.Element {
  const [open, setOpen] = useState<keyof typeof dialogs>();
  const roots = useApp((state) => state.reading.view === 'roots');
  const Open = open && dialogs[open];
  const [canUndo, canRedo] = [useApp((state) => state.past.length > 0), useApp((state) => state.future.length > 0)];
  return (
    <header>
      <h1>Shoot &amp; Relax</h1>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen('Examples')}>
        Examples
      </button>
      <button className="quiet" onClick={() => choose({ view: roots ? undefined : 'roots' })}>
        {roots ? 'Boundary problems' : 'Roots'}
      </button>
      <span className="tools">
        <IconButton icon="undo" label="Undo" onClick={undo} idle={!canUndo} />
        <IconButton icon="redo" label="Redo" onClick={redo} idle={!canRedo} />
      </span>
      <ExportMenu />
      <Suspense>{Open && <Open onClose={() => setOpen(undefined)} />}</Suspense>
    </header>
  );
}
