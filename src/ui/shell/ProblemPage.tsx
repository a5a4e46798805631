import type { JSX, ReactNode } from 'react';
import { useLayout } from '../../store/layout';
import { isAsking, useShown } from '../../store/panels';
import { runOf, useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { Statement } from '../common/Statement';
import { BriefOutcome, Figures, Outcome, Solutions, StepPanel, ViewPanel } from '../general/parts';
import type { GuideProps } from '../guide/Guide';
import { GuideIfAny, isGuided, wantsInput } from '../guide/GuideIfAny';
import { Player } from '../player/Player';
import { ProblemPanel, Sliders } from '../problem/ProblemPanel';
import { Beside } from './Beside';
import { Notices } from './Notices';
import { PaneTabs, usePane } from './PaneTabs';
import { Sidebar } from './Sidebar';

const SIDE = ['views', 'step'] as const;

function Stage({ above, below }: { above?: ReactNode; below?: ReactNode }): JSX.Element {
  const result = useApp(runOf);
  return (
    <div className="stage">
      {above}
      <Notices />
      <Guard retryOn={result}>
        <Figures />
      </Guard>
      <Player />
      {below}
    </div>
  );
}

function Left({
  hidden,
  guide,
  children,
}: {
  hidden: boolean;
  guide?: GuideProps['parts'];
  children?: ReactNode;
}): JSX.Element {
  return (
    <div className="left" hidden={hidden}>
      <Sidebar guide={guide}>
        <ProblemPanel />
      </Sidebar>
      {children}
    </div>
  );
}

/** The parts have keys, so that turning a tablet or starting to present keeps the figure. */
export function ProblemPage(): JSX.Element {
  const mode = useApp((state) => state.reading.mode);
  const enlarged = useApp((state) => state.enlarged);
  const guided = useApp(({ reading }) => isGuided(reading));
  const questioned = useApp(({ reading }) => wantsInput(reading));
  const fields = useShown('fields');
  // The column is kept for what a lesson will show there once its question is answered.
  const asking = useApp((state) => isAsking(state) && SIDE.some((panel) => !state.reading.hidden.includes(panel)));
  const views = useShown('views');
  const step = useShown('step');
  const posed = useShown('problem');
  const { compact, leftFolded, rightFolded } = useLayout();
  const pane = usePane();

  if (mode !== 'full') {
    return (
      <>
        <Stage
          key="stage"
          below={
            <>
              <Sliders />
              <BriefOutcome />
            </>
          }
        />
        <Beside />
      </>
    );
  }

  // The figure stays in sight, and the rest takes turns beside or below it.
  if (compact) {
    return (
      <>
        {questioned && <GuideIfAny parts={['title', 'statement']} />}
        <Stage
          key="stage"
          above={!questioned && <Statement region />}
          below={pane !== 'outcome' && <BriefOutcome unseen />}
        />
        <PaneTabs />
        <Left
          key="left"
          hidden={pane !== 'problem'}
          guide={questioned ? undefined : fields ? ['title'] : ['title', 'method']}
        />
        <div className="pane" hidden={pane === 'problem'}>
          {pane === 'step' && <StepPanel />}
          {pane === 'views' && <ViewPanel />}
          {pane === 'outcome' && (
            <Outcome>
              <Solutions />
            </Outcome>
          )}
        </div>
      </>
    );
  }

  const sideShown = !rightFolded && (views || step || asking);
  const viewEnlarged = enlarged && views && sideShown;
  const leftShown = !leftFolded && !viewEnlarged;
  // What the search has found is about the problem, and so stands under its fields where it can.
  const fieldsShown = leftShown && fields;
  const guideStates = guided && (questioned || !fields || !posed);
  return (
    <>
      <Left
        key="left"
        hidden={!leftShown}
        guide={!guideStates ? ['title'] : fields ? ['title', 'statement'] : ['title', 'statement', 'method']}
      >
        {fieldsShown && <Solutions />}
      </Left>
      <Stage
        key="stage"
        above={(!leftShown || (!guideStates && !(fields && posed))) && <Statement region />}
        below={<Outcome>{!fieldsShown && <Solutions />}</Outcome>}
      />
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
