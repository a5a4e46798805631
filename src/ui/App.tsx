import { lazy, useLayoutEffect, type JSX } from 'react';
import { useLayout } from '../store/layout';
import { isPaired, useApp } from '../store/state';
import { Guard } from './common/Guard';
import { isGuided } from './guide/GuideIfAny';
import { PresentingHeader } from './present/Presenting';
import { EmbedHeader } from './shell/EmbedHeader';
import { Header } from './shell/Header';
import { MathKeys } from './shell/MathKeys';
import { useLeftPanelWhenNeeded } from './shell/Panels';
import { ProblemPage } from './shell/ProblemPage';

const RootsPage = lazy(() => import('./views/roots/RootsPage'));
const EditorBar = lazy(() => import('./lecture/EditorBar'));

const headers = { full: Header, present: PresentingHeader, embed: EmbedHeader };

export function App(): JSX.Element {
  const mode = useApp((state) => state.reading.mode);
  const roots = useApp((state) => state.reading.view === 'roots');
  const guided = useApp(({ reading }) => isGuided(reading));
  const editing = useApp(({ reading }) => reading.place?.editing);
  const paired = useApp(isPaired);
  const compact = useLayout((layout) => layout.compact);
  useLeftPanelWhenNeeded();
  const Top = headers[mode];
  const arrangement = mode === 'full' && (compact ? 'compact' : 'columns');
  const classes = [mode, arrangement, guided && 'guided', roots ? 'on-roots' : paired && 'paired'];
  const layout = classes.filter(Boolean).join(' ');
  // Scrolling is styled on the root.
  useLayoutEffect(() => document.documentElement.setAttribute('data-layout', layout), [layout]);
  return (
    <div className={`app ${layout}`}>
      <Top />
      <Guard retryOn={editing}>{editing && mode === 'full' && <EditorBar />}</Guard>
      <main>
        <Guard retryOn={roots}>{roots ? <RootsPage /> : <ProblemPage />}</Guard>
        {arrangement === 'compact' && <MathKeys />}
      </main>
    </div>
  );
}
