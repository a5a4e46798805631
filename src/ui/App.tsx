import { lazy, type JSX } from 'react';
import { useApp } from '../store/state';
import { Guard } from './common/Guard';
import { Figure } from './figure/Figure';
import { Outcome } from './outcome/Outcome';
import { Player } from './player/Player';
import { ProblemPanel } from './problem/ProblemPanel';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { StepPanel } from './step/StepPanel';
import { ViewPanel } from './views/ViewPanel';

const RootsPage = lazy(() => import('./views/roots/RootsPage'));

function ProblemPage(): JSX.Element {
  const result = useApp((state) => (state.dragging ? undefined : state.result));
  return (
    <>
      <ProblemPanel />
      <div className="stage">
        <Notices />
        <Guard retryOn={result}>
          <Figure />
        </Guard>
        <Player />
        <Outcome />
      </div>
      <div className="side">
        <ViewPanel />
        <StepPanel />
      </div>
    </>
  );
}

export function App(): JSX.Element {
  const [roots, enlarged] = [useApp((state) => state.reading.view === 'roots'), useApp((state) => state.enlarged)];
  return (
    <div className={enlarged && !roots ? 'app enlarged' : 'app'}>
      <Header />
      <main>
        <Guard retryOn={roots}>{roots ? <RootsPage /> : <ProblemPage />}</Guard>
      </main>
    </div>
  );
}
