import { lazy, type JSX } from 'react';
import { isAsking, useShown } from '../store/panels';
import { useApp } from '../store/state';
import { Guard } from './common/Guard';
import { BriefOutcome } from './outcome/BriefOutcome';
import { Outcome } from './outcome/Outcome';
import { Player } from './player/Player';
import { FieldsOrLesson } from './problem/FieldsOrLesson';
import { ProblemPanel } from './problem/ProblemPanel';
import { EmbedHeader } from './shell/EmbedHeader';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { PresentingHeader } from './shell/Presenting';
import { StepPanel } from './step/StepPanel';
import { Figures } from './versus/Figures';
import { ViewPanel } from './views/ViewPanel';

const RootsPage = lazy(() => import('./views/roots/RootsPage'));

const headers = { full: Header, present: PresentingHeader, embed: EmbedHeader };

function ProblemPage(): JSX.Element {
  const [mode, asking] = [useApp((state) => state.reading.mode), useApp(isAsking)];
  const [views, step] = [useShown('views') && mode === 'full', useShown('step') && mode !== 'embed'];
  const result = useApp((state) => state.result);
  return (
    <>
      {mode === 'full' && (
        <FieldsOrLesson>
          <ProblemPanel />
        </FieldsOrLesson>
      )}
      <div className="stage">
        <Notices />
        <Guard retryOn={result}>
          <Figures />
        </Guard>
        <Player />
        {mode === 'full' ? <Outcome /> : <BriefOutcome />}
      </div>
      {(views || step || asking) && (
        <div className="side">
          {asking && <p className="note waiting">The numbers appear here once you have made your prediction.</p>}
          {views && <ViewPanel />}
          {step && <StepPanel />}
        </div>
      )}
    </>
  );
}

export function App(): JSX.Element {
  const [roots, mode] = [useApp((state) => state.reading.view === 'roots'), useApp((state) => state.reading.mode)];
  const enlarged = useApp((state) => state.enlarged) && mode === 'full' && !roots;
  const inLesson = useApp((state) => state.reading.lesson !== undefined);
  const Top = headers[mode];
  return (
    <div className={['app', mode, enlarged && 'enlarged', inLesson && 'in-lesson'].filter(Boolean).join(' ')}>
      <Top />
      <main>
        <Guard retryOn={roots}>{roots ? <RootsPage /> : <ProblemPage />}</Guard>
      </main>
    </div>
  );
}
