import type { JSX } from 'react';
import { useLayout } from '../../store/layout';
import { isAsking, useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { Statement } from '../common/Statement';
import { BriefOutcome } from '../outcome/BriefOutcome';
import { Outcome } from '../outcome/Outcome';
import { Solutions } from '../outcome/Solutions';
import { Player } from '../player/Player';
import { FieldsOrLesson } from '../problem/FieldsOrLesson';
import { ProblemPanel } from '../problem/ProblemPanel';
import { StepPanel } from '../step/StepPanel';
import { Figures } from '../versus/Figures';
import { ViewPanel } from '../views/ViewPanel';
import { Notices } from './Notices';
import { PaneTabs, usePane } from './PaneTabs';

function FigureAndPlayer(): JSX.Element {
  const result = useApp((state) => state.result);
  return (
    <>
      <Notices />
      <Guard retryOn={result}>
        <Figures />
      </Guard>
      <Player />
    </>
  );
}

/** Presented or embedded. */
function Bare(): JSX.Element {
  const presenting = useApp((state) => state.reading.mode === 'present');
  const step = useShown('step') && presenting;
  return (
    <>
      <div className="stage">
        <FigureAndPlayer />
        <BriefOutcome />
      </div>
      {step && (
        <div className="side">
          <StepPanel />
        </div>
      )}
    </>
  );
}

function Columns(): JSX.Element {
  const { leftFolded, rightFolded } = useLayout();
  const enlarged = useApp((state) => state.enlarged);
  const inLesson = useApp((state) => state.reading.lesson !== undefined);
  const asking = useApp(isAsking);
  const views = useShown('views');
  const step = useShown('step');
  const posed = useShown('problem');
  const sideShown = !rightFolded && (views || step || asking);
  const viewEnlarged = enlarged && views && sideShown;
  const leftShown = !leftFolded && !viewEnlarged;
  // What the search has found is about the problem, and so stands under its fields where it can.
  const fieldsShown = leftShown && !inLesson;
  return (
    <>
      <div className="left" hidden={!leftShown}>
        <FieldsOrLesson>
          <ProblemPanel />
        </FieldsOrLesson>
        {fieldsShown && <Solutions />}
      </div>
      <div className="stage">
        {(!leftShown || (fieldsShown && !posed)) && <Statement region />}
        <FigureAndPlayer />
        <Outcome>{!fieldsShown && <Solutions />}</Outcome>
      </div>
      {sideShown && (
        <div className={viewEnlarged ? 'side enlarged' : 'side'}>
          {asking && <p className="note waiting">The numbers appear here once you have made your prediction.</p>}
          {step && !viewEnlarged && <StepPanel />}
          {views && <ViewPanel />}
        </div>
      )}
    </>
  );
}

/** The figure stays in sight, and the rest takes turns beside or below it. */
function Panes(): JSX.Element {
  const pane = usePane();
  return (
    <>
      <div className="stage">
        <Statement region />
        <FigureAndPlayer />
      </div>
      <PaneTabs />
      <div className="pane">
        <div className="left" hidden={pane !== 'problem'}>
          <FieldsOrLesson>
            <ProblemPanel />
          </FieldsOrLesson>
        </div>
        {pane === 'step' && <StepPanel />}
        {pane === 'views' && <ViewPanel />}
        {pane === 'outcome' ? (
          <Outcome>
            <Solutions />
          </Outcome>
        ) : (
          <BriefOutcome unseen />
        )}
      </div>
    </>
  );
}

export function ProblemPage(): JSX.Element {
  const mode = useApp((state) => state.reading.mode);
  const compact = useLayout((layout) => layout.compact);
  if (mode !== 'full') return <Bare />;
  return compact ? <Panes /> : <Columns />;
}
