import type { JSX } from 'react';
import { Figure } from './figure/Figure';
import { Outcome } from './outcome/Outcome';
import { Player } from './player/Player';
import { ProblemPanel } from './problem/ProblemPanel';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { StepPanel } from './step/StepPanel';
import { ViewPanel } from './views/ViewPanel';

export function App(): JSX.Element {
  return (
    <div className="app">
      <Header />
      <main>
        <ProblemPanel />
        <div className="stage">
          <Notices />
          <Figure />
          <Player />
          <Outcome />
        </div>
        <div className="side">
          <ViewPanel />
          <StepPanel />
        </div>
      </main>
    </div>
  );
}
