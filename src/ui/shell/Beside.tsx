import { useRef, type JSX } from 'react';
import { useLayout } from '../../store/layout';
import { useShown } from '../../store/panels';
import { isPaired, useApp } from '../../store/state';
import { StepPanel, ViewPanel } from '../general/parts';
import { GuideIfAny, wantsInput } from '../guide/GuideIfAny';
import { showsView } from '../present/Choosers';
import { useShrinkToFit } from '../present/useShrinkToFit';

/** What stands beside the figure in Present and in a frame. A frame shows a note or a view only if it has the room. */
export function Beside(): JSX.Element | null {
  const reading = useApp((state) => state.reading);
  const presenting = reading.mode === 'present';
  const roomy = useLayout((layout) => layout.roomyFrame) || presenting;
  const asks = wantsInput(reading) || reading.guide.prediction !== undefined;
  const worded = asks || (roomy && reading.guide.note !== '');
  const view = useApp(showsView) && !reading.roots && roomy && (presenting || Boolean(reading.scene.view));
  // Two figures need the width.
  const paired = useApp(isPaired);
  const step = useShown('step') && !reading.roots && presenting && !view && !paired;
  const box = useRef<HTMLDivElement>(null);
  useShrinkToFit(box, presenting && (worded || step));
  if (!worded && !view && !step) return null;
  return (
    <div ref={box} className={['side', asks && 'asks', !view && !step && 'worded-only'].filter(Boolean).join(' ')}>
      {worded && (
        <section className="spoken scroll" aria-label="Note" tabIndex={0}>
          <GuideIfAny parts={[]} />
        </section>
      )}
      {view && <ViewPanel />}
      {step && <StepPanel />}
    </div>
  );
}
